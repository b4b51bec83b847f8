import type { Strand } from "../../../threads/strand.ts";
import { Thread } from "../../lang/Thread.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";

export function threadList(strands: readonly Strand[]): Collection<Thread> {
  const threads = new ArrayList<Thread>();
  for (const strand of strands) threads.add(Thread.$of(strand));
  return threads;
}

/** The JVM lists the queue of a lock from the back. */
export const queuedThreads = (waiters: readonly { readonly strand: Strand }[]): Collection<Thread> =>
  threadList(waiters.map(({ strand }) => strand).toReversed());

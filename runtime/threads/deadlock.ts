// The errors that end a run whose threads cannot go on. They are no Java exceptions, so no `catch` takes them.
import { liveStrands } from "./scheduler.ts";
import type { Strand } from "./strand.ts";

export class DeadlockError extends Error {
  override readonly name = "DeadlockError";
}

const describe = ({ name, blocker }: Strand): string => `  "${name}" waits ${blocker?.describe()}`;

export function deadlock(waitingInPlace: readonly Strand[] = []): DeadlockError {
  const strands = new Set([...waitingInPlace, ...liveStrands]);
  return new DeadlockError(["Deadlock: no thread can go on.", ...[...strands].map(describe)].join("\n"));
}

export function buriedThread(waiter: Strand, buried: Strand): DeadlockError {
  return new DeadlockError(`"${waiter.name}" and "${buried.name}" both wait in code that cannot suspend.`);
}

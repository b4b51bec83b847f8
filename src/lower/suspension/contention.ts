/** Finds the sites that must wait for a lock, because a thread can pause while it holds that lock. */
import { memoized, type SourceSet } from "../facts/source-set.ts";
import { isSuperCall } from "./callers.ts";
import { areMadeApart, holdsReceiver, identityOf, mayBeSame } from "./holds.ts";
import { locksCollection } from "./jdk-roles.ts";
import type { Holder, ObjectFlow } from "./object-flow.ts";
import type { Hold, Site } from "./sites.ts";
import { jdkHasTwin } from "./steps.ts";

export interface Contenders {
  readonly set: SourceSet;
  readonly sites: readonly Site[];
  readonly flow: ObjectFlow;
  /** Gathers the calls that wait for the monitor of a synchronized collection. */
  readonly synchronizedCalls: Set<Site>;
}

/** Gives what to call for a hold during which a thread can pause. Whoever may want the same lock can then suspend. */
export function contention(
  { set, sites, flow, synchronizedCalls }: Contenders,
  markSite: (site: Site) => void,
): (hold: Hold) => void {
  const identity = memoized((hold: Hold) => identityOf(hold, set));
  const takers = new Set(sites.filter(({ takes, method }) => takes && (!method || jdkHasTwin(method, set))));
  const held = new Set<Holder>();
  function contendInCollections({ lock }: Hold): void {
    const known = held.size;
    for (const origin of flow.originsOf(lock)) if (flow.selfLocking.has(origin)) flow.follow(origin, held);
    for (const site of held.size > known ? sites : []) {
      const { node, method, receiver } = site;
      if (node.kind !== "call" || !receiver || !locksCollection(method!) || isSuperCall(site) || holdsReceiver(site))
        continue;
      if (!flow.holdersOf(receiver).some((holder) => held.has(holder))) continue;
      synchronizedCalls.add(site);
      markSite(site);
    }
  }
  return memoized((hold: Hold) => {
    if (hold.isMonitor) contendInCollections(hold);
    for (const site of takers) {
      const wanted = site.takes!;
      if (!mayBeSame(identity(hold), identity(wanted), set) || areMadeApart(hold, wanted, flow)) continue;
      takers.delete(site);
      markSite(site);
    }
    return true;
  });
}

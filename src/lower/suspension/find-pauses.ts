/** Finds the sites of one group at which a thread can be suspended, and the bodies that therefore can. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import { hasUnknownUsers, recordOfMember } from "../facts/external.ts";
import { append, lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { codeOf, type Node } from "../tree/walk.ts";
import { indexCallers, isSuperCall, type Spread } from "./callers.ts";
import { identityOf, keptAt, mayBeSame, type LockIdentity } from "./holds.ts";
import { isThread, onlyGivesWay, readsSharedState, repeatsCallback, runsOneTask } from "./jdk-roles.ts";
import { RUNTIME_TASK, SHARED_OBJECT, traceObjects, type Holder, type ObjectFlow } from "./object-flow.ts";
import { isPolling, isVolatileRead, runsAny } from "./polling-loops.ts";
import { listSites, type Body, type Hold, type Site } from "./sites.ts";
import type { ThreadedGroup } from "./threaded-groups.ts";

export interface Pauses {
  readonly sites: ReadonlySet<Site>;
  readonly bodies: ReadonlySet<Body>;
  /** The methods that can see what another thread did. */
  readonly observers: ReadonlySet<MethodSymbol>;
}

interface Analysis {
  readonly set: SourceSet;
  readonly group: ThreadedGroup;
  readonly bodies: readonly Body[];
  readonly sites: readonly Site[];
  readonly flow: ObjectFlow;
  /** A property that passes from a site to its body, unless `stopsAt` that, and on to the body's callers. */
  property(stopsAt: (body: Body) => boolean, onSite?: (site: Site) => void): Property;
}

interface Property {
  readonly sites: Set<Site>;
  readonly bodies: Set<Body>;
  readonly spread: Spread;
  markSite(site: Site): void;
  markBody(body: Body): void;
}

export function findPauses(group: ThreadedGroup, set: SourceSet): Pauses {
  const { bodies, sites } = listSites(group.classes, set);
  const flow = traceObjects(group.classes, set);
  const callers = indexCallers(sites, flow, set);
  const siteAt = new Map(sites.map((site) => [site.node, site]));
  /** Call chains can be long, so they are followed in a loop. */
  const work: (() => void)[] = [];

  function property(stopsAt: (body: Body) => boolean, onSite?: (site: Site) => void): Property {
    const marked = { sites: new Set<Site>(), bodies: new Set<Body>(), spread: callers(markSite), markSite, markBody };
    function markSite(site: Site): void {
      if (marked.sites.has(site)) return;
      marked.sites.add(site);
      work.push(() => onSite?.(site));
      markBody(site.body);
    }
    function markBody(body: Body): void {
      if (marked.bodies.has(body) || stopsAt(body)) return;
      marked.bodies.add(body);
      const { code, takenBy } = body;
      work.push(() => {
        if (takenBy) markSite(siteAt.get(takenBy)!);
        else if (code.kind === "lambda") marked.spread.fromLambda(code);
        else if (code.kind === "methodDeclaration") marked.spread.fromMethod(code.symbol);
      });
    }
    return marked;
  }
  const settle = (): void => {
    while (work.length > 0) work.pop()!();
  };

  const analysis = { set, group, bodies, sites, flow, property };
  const observing = markObservers(analysis);
  settle();
  const observes = (node: Node): boolean => isVolatileRead(node) || observing.sites.has(siteAt.get(node)!);
  const suspending = markSuspension(analysis, observes);
  settle();
  const observers = [...observing.bodies].flatMap(({ code }) => (code.kind === "methodDeclaration" ? code.symbol : []));
  return { sites: suspending.sites, bodies: suspending.bodies, observers: new Set(observers) };
}

function markObservers({ set, group, bodies, sites, flow, property }: Analysis): Property {
  const observing = property(() => false);
  const shared = new Set<Holder>();
  flow.follow(SHARED_OBJECT, shared, () => {});
  for (const site of sites) {
    const { method, receiver, takes } = site;
    const isOnShared =
      method?.owner.origin === "jdk" && receiver && flow.holdersOf(receiver).some((h) => shared.has(h));
    if (takes || isOnShared || (method && readsSharedState(method))) observing.markSite(site);
  }
  for (const body of bodies) {
    const { code } = body;
    if (runsAny(code.kind === "lambda" ? code.body : codeOf(code)!, isVolatileRead)) observing.markBody(body);
  }
  for (const method of methodsOf(group)) if (recordOfMember(set, method)?.observes) observing.spread.fromMethod(method);
  return observing;
}

function markSuspension(analysis: Analysis, observes: (node: Node) => boolean): Property {
  const { set, group, sites, property } = analysis;
  const contend = contention(analysis, (site) => suspending.markSite(site));
  // What waits in place does not change its callers' form, but keeps their locks from others all the same.
  const pausing = property(
    () => false,
    (site) => keptAt(site).forEach(contend),
  );
  const suspending = property(({ obstacle }) => obstacle !== undefined, pausing.markSite);

  for (const site of sites) {
    const { node, method, takes } = site;
    if (takes?.isOpen) contend(takes);
    const isLoop = node.kind === "while" || node.kind === "do" || node.kind === "for";
    if (isLoop && group.meetsThreads && isPolling(node, observes)) suspending.markSite(site);
    // A library with threads of its own may be given tasks that wait.
    if (
      method &&
      group.startsThreads &&
      runsOneTask(method) &&
      hasUnknownUsers(set, site.body.owner) &&
      !site.body.obstacle
    )
      suspending.markSite(site);
    if (!method || !hasTwin(method, set)) continue;
    // The plain form of an overridden method would call the override's twin.
    if (isSuperCall(site) || !(takes || repeatsCallback(method) || (onlyGivesWay(method) && !group.meetsThreads)))
      suspending.markSite(site);
  }
  for (const method of methodsOf(group))
    if (recordOfMember(set, method)?.suspends) suspending.spread.fromMethod(method);
  spreadFromRuntime(analysis, suspending.spread);
  return suspending;
}

/** Gives what to call for a hold during which a thread can pause. Whoever may want the same lock can then suspend. */
function contention({ set, sites }: Analysis, markSite: (site: Site) => void): (hold: Hold) => void {
  const identity = memoized((hold: Hold) => identityOf(hold, set));
  const keyOf = ({ origin, type }: LockIdentity): unknown => origin ?? type;
  const takers = { monitor: new Map<unknown, Site[]>(), lock: new Map<unknown, Site[]>() };
  const takersLike = ({ isMonitor }: Hold): Map<unknown, Site[]> => takers[isMonitor ? "monitor" : "lock"];
  for (const site of sites) {
    const { takes, method } = site;
    if (takes && (!method || hasTwin(method, set))) append(takersLike(takes), keyOf(identity(takes)), site);
  }
  return (hold) => {
    const left = takersLike(hold);
    for (const [key, alike] of left) {
      if (!mayBeSame(identity(hold), identity(alike[0].takes!), set)) continue;
      left.delete(key);
      alike.forEach(markSite);
    }
  };
}

/** A JDK object may wait in a method that its supertype has no twin for, as a `FutureTask` does in `run`. */
function spreadFromRuntime({ set, sites, group }: Analysis, spread: Spread): void {
  const made = sites.flatMap(({ node }) => (node.kind === "new" ? node.type.symbol : []));
  for (const symbol of new Set<ClassSymbol>([...made, ...group.classes.map((each) => each.symbol)])) {
    const ancestors = isThread(symbol) ? [] : lineageOf(symbol).filter(({ origin }) => origin === "jdk");
    for (const method of ancestors.flatMap(({ methods }) => methods)) {
      if (repeatsCallback(method) || !hasTwin(method, set)) continue;
      for (const above of set.overriddenBy(method)) if (!hasTwin(above, set)) spread.fromObject(symbol, above);
    }
  }
  for (const name of ["java.lang.Runnable", "java.util.concurrent.Callable"])
    spread.fromObject(RUNTIME_TASK, set.types.functionalMethod(set.types.classNamed(name))!);
}

const methodsOf = ({ classes }: ThreadedGroup): MethodSymbol[] => classes.flatMap(({ symbol }) => symbol.methods);

export const hasTwin = (method: MethodSymbol, { runtime }: SourceSet): boolean =>
  method.owner.origin === "jdk" && !!runtime.findMethod(method)?.hasTwin;

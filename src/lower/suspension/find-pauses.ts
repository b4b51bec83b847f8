/** Finds the sites of one group at which a thread can be suspended, and the bodies that therefore can. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { hasUnknownUsers, recordOfMember } from "../facts/external.ts";
import { lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { holds, where, type Focus } from "../tree/outline.ts";
import { assignedVariable, isLoop } from "../tree/queries.ts";
import { codeOf, type Node } from "../tree/walk.ts";
import { implementedBy, indexCallers, isSuperCall, type Spread } from "./callers.ts";
import { contention, type Contenders } from "./contention.ts";
import { keptAt } from "./holds.ts";
import {
  isThread,
  mayReadPipe,
  onlyGivesWay,
  opensPipe,
  readsContents,
  readsSharedState,
  repeatsCallback,
  runsOneTask,
  showsNothing,
} from "./jdk-roles.ts";
import { RUNTIME_TASK, traceObjects } from "./object-flow.ts";
import { isPolling, isVolatileRead, runsAny, type LoopSurroundings } from "./polling-loops.ts";
import { listSites, type Body, type Site } from "./sites.ts";
import { jdkHasTwin } from "./steps.ts";
import type { ThreadedGroup } from "./threaded-groups.ts";

export interface Pauses {
  readonly sites: ReadonlySet<Site>;
  /** Those that pause even if no loop polls. */
  readonly waits: ReadonlySet<Site>;
  /** Those that wait for the monitor of a synchronized collection. */
  readonly synchronizedCalls: ReadonlySet<Site>;
  readonly bodies: ReadonlySet<Body>;
  /** The methods that can see what another thread did. */
  readonly observers: ReadonlySet<MethodSymbol>;
}

interface Analysis extends Contenders {
  readonly group: ThreadedGroup;
  readonly bodies: readonly Body[];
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

/** How many calls deep a loop with an end of its own is searched for a look at other threads. */
const NEAR = 2;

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

  const synchronizedCalls = new Set<Site>();
  const analysis = { set, group, bodies, sites, flow, synchronizedCalls, property };
  const observing = markObservers(analysis);
  for (let depth = 0; depth < NEAR; depth++) for (const step of work.splice(0)) step();
  const near = new Set(observing.sites);
  settle();
  const isWriteOf = (node: Node, field: FieldSymbol): boolean => {
    const variable = assignedVariable(node);
    return variable?.kind === "field" && variable.symbol === field;
  };
  const writersOf = memoized((field: FieldSymbol) => {
    const writing = property(() => false);
    for (const body of bodies)
      if (
        runsSome(
          body,
          where(["assign", "compound", "increment"], (node) => isWriteOf(node, field)),
        )
      )
        writing.markBody(body);
    settle();
    return writing.sites;
  });
  const overridden = new Set(methodsOf(group).flatMap((method) => implementedBy(method, set)));
  const suspending = markSuspension(analysis);
  settle();
  const waits = new Set(suspending.sites);
  const around: LoopSurroundings = {
    observes: (node) => isVolatileRead(node) || observing.sites.has(siteAt.get(node)!),
    observesNearby: (node) => isVolatileRead(node) || near.has(siteAt.get(node)!),
    writes: (node, field) =>
      isWriteOf(node, field) || (siteAt.has(node) && !isLoop(node) && writersOf(field).has(siteAt.get(node)!)),
    bodyOf: (method) => (overridden.has(method) ? undefined : set.methodOf(method)?.body),
  };
  for (const site of group.meetsThreads ? sites : []) {
    const { node } = site;
    const mayPoll = node.kind === "while" || node.kind === "do" || node.kind === "for";
    if (mayPoll && isPolling(node, around)) suspending.markSite(site);
  }
  settle();
  const observers = [...observing.bodies].flatMap(({ code }) => (code.kind === "methodDeclaration" ? code.symbol : []));
  return {
    sites: suspending.sites,
    waits,
    synchronizedCalls,
    bodies: suspending.bodies,
    observers: new Set(observers),
  };
}

function markObservers({ set, group, bodies, sites, flow, property }: Analysis): Property {
  const observing = property(
    ({ obstacle }) => obstacle !== undefined && obstacle !== "callback" && obstacle !== "test",
  );
  const shared = flow.sharedHolders();
  for (const site of sites) {
    const { method, receiver, takes, isDiscarded } = site;
    if (!takes && method?.owner.origin !== "jdk") continue;
    if (method && showsNothing(method, !!isDiscarded)) continue;
    const isOnShared =
      method && readsContents(method) && receiver && flow.holdersOf(receiver).some((h) => shared.has(h));
    if (takes || isOnShared || (method && readsSharedState(method))) observing.markSite(site);
  }
  for (const body of bodies) if (runsSome(body, where(["field"], isVolatileRead))) observing.markBody(body);
  for (const method of methodsOf(group)) if (recordOfMember(set, method)?.observes) observing.spread.fromMethod(method);
  return observing;
}

function markSuspension(analysis: Analysis): Property {
  const { set, group, sites, property } = analysis;
  const contend = contention(analysis, (site) => suspending.markSite(site));
  // What waits in place does not change its callers' form, but keeps their locks from others all the same.
  const pausing = property(
    () => false,
    (site) => keptAt(site).forEach(contend),
  );
  const suspending = property(({ obstacle }) => obstacle !== undefined, pausing.markSite);

  for (const site of sites) {
    const { method, takes } = site;
    if (takes?.isOpen) contend(takes);
    // A library with threads of its own may be given tasks that wait.
    if (
      method &&
      group.startsThreads &&
      runsOneTask(method) &&
      hasUnknownUsers(set, site.body.owner) &&
      !site.body.obstacle
    )
      suspending.markSite(site);
    if (!method || !jdkHasTwin(method, set)) continue;
    // The plain form of an overridden method would call the override's twin.
    if (isSuperCall(site) || !(takes || repeatsCallback(method) || (onlyGivesWay(method) && !group.meetsThreads)))
      suspending.markSite(site);
  }
  for (const method of methodsOf(group))
    if (recordOfMember(set, method)?.suspends) suspending.spread.fromMethod(method);
  spreadFromRuntime(analysis, suspending.spread);
  pipedReads(analysis).forEach(suspending.markSite);
  return suspending;
}

/** Where threads have a pipe, any stream may be wrapped round it. */
function pipedReads({ group, sites }: Analysis): Site[] {
  if (!group.startsThreads || !sites.some(({ method }) => method && opensPipe(method))) return [];
  return sites.filter(
    (site) => site.method && site.receiver && !site.body.obstacle && !isSuperCall(site) && mayReadPipe(site.method),
  );
}

/** A JDK object may wait in a method that its supertype has no twin for, as a `FutureTask` does in `run`. */
function spreadFromRuntime({ set, sites, group }: Analysis, spread: Spread): void {
  const made = sites.flatMap(({ node }) => (node.kind === "new" ? node.type.symbol : []));
  for (const symbol of new Set<ClassSymbol>([...made, ...group.classes.map((each) => each.symbol)])) {
    const ancestors = isThread(symbol) ? [] : lineageOf(symbol).filter(({ origin }) => origin === "jdk");
    for (const method of ancestors.flatMap(({ methods }) => methods)) {
      if (repeatsCallback(method) || !jdkHasTwin(method, set)) continue;
      for (const above of set.overriddenBy(method)) if (!jdkHasTwin(above, set)) spread.fromObject(symbol, above);
    }
  }
  for (const [found, wanted] of group.classes.flatMap(({ symbol }) => set.inheritedImplementations(symbol)))
    if (jdkHasTwin(found, set) && !repeatsCallback(found)) spread.fromMethod(wanted);
  for (const name of ["java.lang.Runnable", "java.util.concurrent.Callable"])
    spread.fromObject(RUNTIME_TASK, set.types.functionalMethod(set.types.classNamed(name))!);
}

const runsSome = (body: Body, focus: Focus): boolean =>
  holds(codeIn(body), focus) && runsAny(codeIn(body), focus.test!);

const codeIn = ({ code }: Body): Node => (code.kind === "lambda" ? code.body : codeOf(code)!);

const methodsOf = ({ classes }: ThreadedGroup): MethodSymbol[] => classes.flatMap(({ symbol }) => symbol.methods);

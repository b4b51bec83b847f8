/** Which code can suspend, and how each such place is written; see docs/threads.md. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { MethodDeclaration } from "../../check/tree.ts";
import { hasUnknownUsers } from "../facts/external.ts";
import type { SourceSet } from "../facts/source-set.ts";
import { isStatic } from "../tree/queries.ts";
import type { Node } from "../tree/walk.ts";
import { isSuperCall } from "./callers.ts";
import { findPauses } from "./find-pauses.ts";
import { chooseForms, type Surroundings, type SuspendingForm } from "./forms.ts";
import type { Obstacle, Site } from "./sites.ts";
import { jdkHasTwin } from "./steps.ts";
import { findThreadedGroups } from "./threaded-groups.ts";

export interface Pause {
  /** Only some of what the call may reach has a twin. */
  readonly isDynamic?: boolean;
  /** It takes the monitor of its receiver, a synchronized collection. */
  readonly isSynchronized?: boolean;
  /** Present where it must wait in place. */
  readonly obstacle?: Obstacle;
  /** It pauses only for a loop that may be polling, which is too unsure for a warning. */
  readonly onlyPolls?: boolean;
  /** Whether it lies in a lambda, or in the member's own code. */
  readonly body?: "lambda" | "member";
  readonly holdsMonitor?: boolean;
}

export interface SuspensionFacts {
  /** Absent if nothing that the class uses, or is used by, starts a thread, sleeps or waits. */
  threadUse(symbol: ClassSymbol): "starts" | "waits" | undefined;
  /** For a node of the flattened tree: a call, loop, `synchronized`, resource, or a lambda that can suspend. */
  pauseAt(node: Node | MethodDeclaration): Pause | undefined;
  suspendingForm(method: MethodSymbol): SuspendingForm | undefined;
  /** Whether its result can depend on what another thread did. */
  observesThreads(method: MethodSymbol): boolean;
}

/** Needs: classes flattened. */
export function findSuspension(set: SourceSet, facts: Surroundings): SuspensionFacts {
  const uses = new Map<ClassSymbol, "starts" | "waits">();
  const pauses = new Map<Node | MethodDeclaration, Pause>();
  const allForms = new Map<MethodSymbol, SuspendingForm>();
  const allObservers = new Set<MethodSymbol>();

  for (const group of findThreadedGroups(set)) {
    for (const { symbol } of group.classes) uses.set(symbol, group.startsThreads ? "starts" : "waits");
    const { sites, waits, synchronizedCalls, bodies, observers } = findPauses(group, set);
    const methods = [...bodies].flatMap(({ code }) => (code.kind === "methodDeclaration" ? code.symbol : []));
    const { forms, isOverridden } = chooseForms(group, new Set(methods), set, facts);
    forms.forEach((form, method) => allForms.set(method, form));
    for (const method of observers) allObservers.add(method);

    function isDynamic(site: Site, method: MethodSymbol): boolean {
      const form = jdkHasTwin(method, set) ? "blocking" : forms.get(method);
      if (form !== "blocking") return form === undefined;
      const isFinal = isStatic(method) || [method, method.owner].some(({ modifiers }) => modifiers.has("final"));
      const isExact = isFinal || isSuperCall(site) || method.modifiers.has("private");
      return !isExact && (isOverridden(method) || hasUnknownUsers(set, site.body.owner));
    }
    for (const site of sites) {
      const { node, method, body, holds } = site;
      pauses.set(node, {
        isDynamic: method && isDynamic(site, method),
        isSynchronized: synchronizedCalls.has(site),
        obstacle: body.obstacle,
        onlyPolls: !waits.has(site),
        body: body.code.kind === "lambda" ? "lambda" : "member",
        holdsMonitor: holds.some(({ isMonitor }) => isMonitor),
      });
    }
    for (const { code } of bodies) if (code.kind === "lambda") pauses.set(code, {});
  }
  // A library's users may poll any of its classes from threads of their own.
  if (set.units.some((unit) => unit.hasUnknownUsers)) {
    const classes = set.classes.filter(({ symbol }) => !uses.has(symbol));
    const { observers } = findPauses({ classes, startsThreads: false, meetsThreads: false }, set);
    for (const method of observers) allObservers.add(method);
  }
  return {
    threadUse: (symbol) => uses.get(symbol),
    pauseAt: (node) => pauses.get(node),
    suspendingForm: (method) => allForms.get(method),
    observesThreads: (method) => allObservers.has(method),
  };
}

/** Spreads a property of bodies, such as "can suspend", to the sites that may run them. */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { erase } from "../../check/types.ts";
import { append, memoized, type SourceSet } from "../facts/source-set.ts";
import type { Holder, ObjectFlow } from "./object-flow.ts";
import { usesCallbackTwin, type Site } from "./sites.ts";

/** Each site is reported at most once for each method that it may reach. */
export interface Spread {
  fromMethod(method: MethodSymbol): void;
  fromLambda(lambda: java.Lambda): void;
  /** To the calls of `method` on what `origin` makes. */
  fromObject(origin: Holder, method: MethodSymbol): void;
}

export function indexCallers(
  sites: readonly Site[],
  flow: ObjectFlow,
  set: SourceSet,
): (reach: (site: Site) => void) => Spread {
  const byMethod = new Map<MethodSymbol, Site[]>();
  const byReceiver = new Map<MethodSymbol, Map<Holder, Site[]>>();
  function callsOn(receivers: readonly Holder[], method: MethodSymbol, site: Site): void {
    if (!byReceiver.has(method)) byReceiver.set(method, new Map());
    for (const holder of receivers) append(byReceiver.get(method)!, holder, site);
  }
  for (const site of sites) {
    const { node, method, receiver } = site;
    if (!method) continue;
    append(byMethod, method, site);
    const isOnIterator = node.kind === "forEach" && method.name !== "iterator";
    if (receiver && !isSuperCall(site))
      callsOn(flow[isOnIterator ? "contentsOf" : "holdersOf"](receiver), method, site);
    if (node.kind !== "call" || !usesCallbackTwin(method, set)) continue;
    node.args.forEach((argument, i) => {
      const type = erase(method.parameterTypes[i]);
      const called = type.kind === "class" && set.types.functionalMethod(type.symbol);
      if (called) callsOn(flow.holdersOf(argument), called, site);
    });
  }

  return (reach) => {
    const seen = new Map<MethodSymbol, Set<Holder>>();
    function fromObject(origin: Holder, method: MethodSymbol): void {
      const receivers = byReceiver.get(method);
      if (!receivers) return;
      if (!seen.has(method)) seen.set(method, new Set());
      flow.follow(origin, seen.get(method)!, (holder) => receivers.get(holder)?.forEach(reach));
    }
    return {
      fromObject,
      fromLambda(lambda) {
        for (const method of [lambda.method, ...set.overriddenBy(lambda.method)]) fromObject(lambda, method);
      },
      fromMethod(method) {
        byMethod.get(method)?.forEach(reach);
        for (const above of implementedBy(method, set)) {
          // TypeScript may pass an instance of any class to a method of the program's own.
          if (above.owner.origin === "jdk") for (const heir of set.heirsOf(method.owner)) fromObject(heir, above);
          else byMethod.get(above)?.forEach((site) => isSuperCall(site) || reach(site));
        }
      },
    };
  };
}

export const isSuperCall = ({ node }: Site): boolean => node.kind === "call" && node.viaSuper !== undefined;

/** What a method overrides, in its own class or in one that inherits it. */
export function implementedBy(method: MethodSymbol, set: SourceSet): MethodSymbol[] {
  return [...set.overriddenBy(method), ...(implementedInHeirs(set)(method.owner).get(method) ?? [])];
}

const implementedInHeirs = memoized((set: SourceSet) =>
  memoized((owner: ClassSymbol) => {
    const implemented = new Map<MethodSymbol, MethodSymbol[]>();
    for (const [found, wanted] of set.heirsOf(owner).flatMap(set.inheritedImplementations))
      append(implemented, found, wanted);
    return implemented;
  }),
);

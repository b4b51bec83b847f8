/** What TypeScript's control flow analysis knows at one point: a fact for each variable path such as `this.head.next`. */
import type { FieldSymbol, LocalSymbol } from "../../../check/symbols.ts";
import type { Expression } from "../../../check/tree.ts";
import type { Narrowing } from "../../tree/notes.ts";
import { either } from "../../tree/null-sources.ts";
import { assignedVariable } from "../../tree/queries.ts";
import { asOperation } from "../../tree/synthetic.ts";
import { visit, type Node } from "../../tree/walk.ts";

/** Undefined where the code is unreachable. */
export type FlowState = ReadonlyMap<string, Narrowing> | undefined;

const ids = new WeakMap<LocalSymbol | FieldSymbol, string>();
let nextId = 0;

export function pathOfSymbol(symbol: LocalSymbol | FieldSymbol): string {
  let path = ids.get(symbol);
  if (path === undefined) ids.set(symbol, (path = `${nextId++}.`));
  return path;
}

/** A path starts with every path that it extends. */
export function pathOf(e: Expression): string | undefined {
  if (e.kind === "this") return "this.";
  if (e.kind === "local") return pathOfSymbol(e.symbol);
  if (e.kind === "field") {
    const start = e.target ? pathOf(e.target) : "";
    return start === undefined ? undefined : start + pathOfSymbol(e.symbol);
  }
  const alias = asOperation(e, "narrowed");
  return alias && pathOf(alias.operands[0]);
}

export function assignedPaths(nodes: readonly (Node | undefined)[]): string[] {
  const paths = new Set<string>();
  for (const root of nodes) {
    if (!root) continue;
    visit(root, (node) => {
      const target = assignedVariable(node);
      const path = target && pathOf(target);
      if (path !== undefined) paths.add(path);
    });
  }
  return [...paths];
}

export function forget(state: FlowState, paths: readonly string[]): FlowState {
  if (!state || state.size === 0 || paths.length === 0) return state;
  let kept: Map<string, Narrowing> | undefined;
  for (const known of state.keys())
    if (paths.some((path) => known.startsWith(path))) (kept ??= new Map(state)).delete(known);
  return kept ?? state;
}

export const learn = (state: FlowState, path: string, fact: Narrowing): FlowState =>
  state && new Map(state).set(path, fact);

export function join(a: FlowState, b: FlowState): FlowState {
  if (!a || !b || a === b) return a ?? b;
  const joined = new Map<string, Narrowing>();
  for (const [path, first] of a) {
    const second = b.get(path);
    if (first === second) joined.set(path, first);
    else if (second) {
      joined.set(path, {
        sources: first.sources && second.sources && either(first.sources, second.sources),
        isOnlyNull: first.isOnlyNull && second.isOnlyNull,
        isLiteral: first.isLiteral && second.isLiteral,
        subtype: second.subtype && first.subtype,
      });
    }
  }
  return joined;
}

/** Adds what TypeScript may believe of some paths, which costs at most a needless assertion, and trusts none of it. */
export function suspect(state: FlowState, believed: FlowState, applies: (path: string) => boolean): FlowState {
  let result = state;
  for (const [path, fact] of believed ?? []) {
    const known = state?.get(path);
    if (fact !== known && applies(path)) result = learn(result, path, { ...known, ...fact, sources: known?.sources });
  }
  return result;
}

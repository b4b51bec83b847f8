/** What `fitTypes` needs to know of arrays and collections whose elements admit null. */
import type * as java from "../../../check/tree.ts";
import type { Scope } from "../../pass.ts";
import { admitsAt, keepsToContainers, pathsOf, type NullPaths } from "../../tree/null-paths.ts";
import { asOperation, assertType } from "../../tree/synthetic.ts";
import type { Use } from "../../tree/uses.ts";
import { isImpliedByValue } from "../expressions/lower-casts.ts";

export const elementPathsOf = (e: java.Expression, { facts }: Scope): NullPaths =>
  pathsOf(e, facts.nullPaths).filter((path) => path !== "");

/** Where the place that receives a value admits null. */
export function admittedPaths({ slot, admits }: Use, { facts }: Scope): NullPaths {
  if (slot) return [...(facts.isNullable(slot) ? [""] : []), ...facts.nullPaths(slot)];
  return admits?.(facts.nullPaths) ?? [];
}

export const hasUnwantedNulls = (value: java.Expression, use: Use, scope: Scope): boolean =>
  elementPathsOf(value, scope).some((path) => !admitsAt(scope.view.of(use.type), admittedPaths(use, scope), path));

/** Streams and functions are typed without null, so a collection that hands its elements to one is too. */
export function concealNullElements(call: java.Call, scope: Scope): java.Call {
  const { target, method } = call;
  const paths = target && method.owner.origin === "jdk" ? elementPathsOf(target, scope) : [];
  return paths.length === 0 || keepsToContainers(method, paths)
    ? call
    : { ...call, target: assertType(target!, target!.type) };
}

/** `{ "a", null }` needs no `!` where its place admits null, unless its element type is written. */
export function admitNullElements(value: java.Expression, paths: NullPaths, scope: Scope): java.Expression {
  if (value.kind !== "newArray" || !paths.includes("0") || !isImpliedByValue(value.type.element, scope)) return value;
  return { ...value, elements: value.elements?.map((e) => asOperation(e, "nonNull")?.operands[0] ?? e) };
}

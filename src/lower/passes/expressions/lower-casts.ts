/**
 * A cast checks at run time what erasure leaves of its type (JLS §5.5), and only informs TypeScript of the rest.
 *   before:  (Circle) shape        (T) items[0]       (Object) text
 *   after:   cast(shape, Circle)   items[0] as T      text
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, erase, type JavaType } from "../../../check/types.ts";
import { codePass, type Scope } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isNullLiteral, isString } from "../../tree/queries.ts";
import { assertType, narrowed, runtimeCall, typeValue, typed, withTypeArguments } from "../../tree/synthetic.ts";
import { narrowsExactly } from "../statements/patterns.ts";

export const lowerCasts = codePass("lowerCasts", { removes: ["cast"], acts: on("cast") }, (scope) => ({
  expression: (e, original) => (e.kind === "cast" ? lowerCast(e, scope) : keepSelectorType(e, original)),
  statement: keepSelectorType,
}));

/** The type of a selector decides which patterns are unconditional, and whether it is unboxed (JLS §14.11). */
function keepSelectorType<N extends java.Expression | java.Statement>(node: N, original: N): N {
  if (!("selector" in node) || !("selector" in original) || node.selector.type === original.selector.type) return node;
  return { ...node, selector: assertType(node.selector, original.selector.type) };
}

function lowerCast(e: java.Cast, scope: Scope): java.Expression {
  const { operand, type } = e;
  if (operand.kind === "lambda") return operand;
  if (operand.kind === "literal" && isNullLiteral(operand)) return { ...operand, type };
  const isSubtype = (part: JavaType): boolean =>
    [operand.type, erase(operand.type)].some((from) => scope.types.isSubtype(from, erase(part)));
  const unproved = (type.kind === "intersection" ? type.parts : [type]).filter((part) => !isSubtype(part));
  if (unproved.length > 0 && (e.proof || scope.isUnchecked)) {
    const isNarrowed = e.proof === "narrowing" && narrowsExactly(type, operand.type, scope);
    return isNarrowed ? narrowed(operand, type) : assertType(operand, type);
  }
  if (unproved.length > 0) {
    scope.explain?.("checked-cast", e);
    return unproved.reduce<java.Expression>((value, part) => checkedCast(value, part, type, scope), operand);
  }
  const isIdle =
    operand.kind !== "conditional" &&
    scope.view.isAssignable(operand.type, type) &&
    !hasOtherArguments(operand.type, type, scope);
  return isIdle ? operand : assertType(operand, type);
}

/** A cast to a raw or wildcard type is written to change what the members accept. */
function hasOtherArguments(from: JavaType, to: JavaType, { view, types }: Scope): boolean {
  if (to.kind === "array") return !view.isSame(from, to);
  const seen = to.kind === "class" && !view.isUnknown(to) ? types.asSuper(from, to.symbol) : undefined;
  return seen !== undefined && !view.isSame(seen, to);
}

/** Checks `value` against the erasure of `checked`, and gives it the type `result`. */
export function checkedCast(
  value: java.Expression,
  checked: JavaType,
  result: JavaType,
  scope: Scope,
): java.Expression {
  const call = runtimeCall("cast", [value, typeValue(checked, value.span)], typed(result, value));
  return withTypeArguments(call, isImpliedByValue(result, scope) ? undefined : [result]);
}

/** Whether TypeScript infers exactly this type from the run-time value that stands for it. */
export function isImpliedByValue(type: JavaType, scope: Scope): boolean {
  const { view } = scope;
  if (type.kind === "array")
    return type.element.kind === "primitive" ? type.element !== BOOLEAN : isImpliedByValue(type.element, scope);
  if (type.kind !== "class" || view.isUnknown(type) || view.argumentsOf(type).length > 0) return false;
  return isString(type) || type.symbol.binaryName !== "java.lang.CharSequence";
}

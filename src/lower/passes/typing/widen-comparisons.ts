/**
 * TypeScript refuses to compare types that it believes share no value, such as two literals or a class and an
 * interface that it does not implement. Java allows both (JLS §15.21).
 *   before:  if (state == 1) { advance(); if (state == 2) ... }
 *   after:   if (state == 1) { advance(); if ((state as int) == 2) ... }
 */
import type * as java from "../../../check/tree.ts";
import { BOOLEAN, rawType, type JavaType } from "../../../check/types.ts";
import { codePass } from "../../pass.ts";
import { on } from "../../tree/outline.ts";
import { isNullLiteral, isObject, isReference } from "../../tree/queries.ts";
import { asOperation, assertType } from "../../tree/synthetic.ts";
import { believedType, hasLiteralType, isOnlyNull, isTestRefused } from "./beliefs.ts";

export const widenComparisons = codePass(
  "widenComparisons",
  { acts: on("instanceof", "synthetic", "binary", "switch") },
  (scope) => {
    const { view, types } = scope;
    const unknown = (e: java.Expression): java.Expression =>
      assertType(e, rawType(types.classNamed("java.lang.Object")));
    const isUnrelated = (variable: java.Expression, type: JavaType): boolean =>
      isTestRefused(variable, type, scope) && !view.isAssignable(believedType(variable), type);
    return {
      expression(e) {
        if (e.kind === "instanceof") {
          const isRefused = isOnlyNull(e.operand) || isTestRefused(e.operand, e.pattern.type, scope);
          return isRefused ? { ...e, operand: unknown(e.operand) } : e;
        }
        const [variable] = asOperation(e, "narrowed")?.operands ?? [];
        if (variable && (isOnlyNull(variable) || isUnrelated(variable, e.type)))
          return assertType(unknown(variable), e.type);
        if (
          e.kind !== "binary" ||
          !(e.operator === "==" || e.operator === "!=" || (e.operator === "^" && e.type === BOOLEAN))
        )
          return e;
        const { left, right } = e;
        if (mayBeLiteral(left) && mayBeLiteral(right) && (hasLiteralType(left) || hasLiteralType(right)))
          return { ...e, left: assertType(left, left.type) };
        if (isArrayLiteral(left) || isArrayLiteral(right))
          return { ...e, left: unknown(left), right: isArrayLiteral(right) ? unknown(right) : right };
        if (isNewObject(left) || isNewObject(right))
          return isNewObject(left) ? { ...e, left: unknown(left) } : { ...e, right: unknown(right) };
        const [a, b] = [believedType(left), believedType(right)];
        if (!isReference(left.type) || isNullLiteral(left) || isNullLiteral(right)) return e;
        const overlap = view.isAssignable(a, b) || view.isAssignable(b, a);
        return overlap && !isOnlyNull(left) && !isOnlyNull(right) ? e : { ...e, left: unknown(left) };
      },
      statement(s) {
        if (s.kind !== "switch") return s;
        if (isOnlyNull(s.selector)) return { ...s, selector: unknown(s.selector) };
        return hasLiteralType(s.selector) && s.selector.constant !== true
          ? { ...s, selector: assertType(s.selector, s.selector.type) }
          : s;
      },
    };
  },
);

/** Any test of a plain `flags[i]` narrows it to `true` or `false`, which `trackNarrowing` does not follow. */
const mayBeLiteral = (e: java.Expression): boolean =>
  hasLiteralType(e) || (e.kind === "element" && e.isInBounds === true && e.type === BOOLEAN);

/** TypeScript takes any comparison with `[...]` for a mistake. */
const isArrayLiteral = (e: java.Expression): boolean =>
  e.kind === "newArray" && e.elements !== undefined && isObject(e.type.element);

/** A `JavaObject` to TypeScript, which no string or array is. */
const isNewObject = (e: java.Expression): boolean => e.kind === "new" && isObject(e.type);

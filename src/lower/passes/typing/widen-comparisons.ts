/**
 * TypeScript refuses to compare types that it believes share no value, such as two literals or a class and an
 * interface that it does not implement. Java allows both (JLS §15.21).
 *   before:  if (state == 1) { advance(); if (state == 2) ... }
 *   after:   if (state == 1) { advance(); if ((state as int) == 2) ... }
 */
import type * as java from "../../../check/tree.ts";
import { rawType } from "../../../check/types.ts";
import { codePass } from "../../pass.ts";
import { isNullLiteral, isReference } from "../../tree/queries.ts";
import { assertType } from "../../tree/synthetic.ts";
import { hasLiteralType, isOnlyNull } from "./track-narrowing.ts";

export const widenComparisons = codePass("widenComparisons", {}, ({ view, types }) => {
  const unknown = (e: java.Expression): java.Expression => assertType(e, rawType(types.classNamed("java.lang.Object")));
  return {
    expression(e) {
      if (e.kind !== "binary" || (e.operator !== "==" && e.operator !== "!=")) return e;
      const { left, right } = e;
      if (hasLiteralType(left) && hasLiteralType(right)) return { ...e, left: assertType(left, left.type) };
      if (!isReference(left.type) || isNullLiteral(left) || isNullLiteral(right)) return e;
      const overlap = view.isAssignable(left.type, right.type) || view.isAssignable(right.type, left.type);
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
});

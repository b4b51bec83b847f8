/**
 * `int` arithmetic wraps, truncates, throws on a zero divisor and has no `-0` (JLS §15.17, §15.18.2, §15.19).
 *   before:  sum * 9 / 10 + 1
 *   after:   (((Math.imul(sum, 9) / 10) | 0) + 1) | 0
 * The wrap is left out where the operands' ranges rule an overflow out.
 */
import type * as java from "../../../check/tree.ts";
import { INT } from "../../../check/types.ts";
import { globalCall, operator, runtimeCall } from "../../tree/synthetic.ts";
import { cannotOverflow, excludesZero, rangeOf } from "../ranges/intervals.ts";
import { intShiftDistance } from "./lower-conversions.ts";
import { allowNegativeZero, unwrapInt, wrapInt } from "./wrapping.ts";

/** `original` is the expression before its operands were lowered, which is where their ranges can be read. */
export function lowerIntArithmetic(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.kind === "binary" && e.left.type === INT && /^([<>]=?|[=!]=)$/.test(e.operator)) {
    const sign = /^[=!]/.test(e.operator) ? `${e.operator}=` : e.operator;
    return operator(sign, [e.left, e.right].map(allowNegativeZero), e);
  }
  if (e.type !== INT) return undefined;
  if (e.kind === "unary" && e.operator === "-") {
    const negated = operator("-", [e.operand], e);
    return cannotOverflow(original) && excludesZero(rangeOf(original)) ? negated : wrapInt(negated);
  }
  if (e.kind !== "binary" || original.kind !== "binary") return undefined;
  const [left, right] = [rangeOf(original.left), rangeOf(original.right)];
  const fits = cannotOverflow(original);
  const plain = operator(e.operator, [e.left, e.right], e);
  const isDivisorSafe = excludesZero(right);
  switch (e.operator) {
    case "+":
    case "-":
      return fits ? plain : wrapInt(operator(e.operator, [unwrapInt(e.left), unwrapInt(e.right)], e));
    case "*": {
      const hasNoNegativeZero = (left.min >= 0 && right.min >= 0) || left.min > 0 || right.min > 0;
      return fits && hasNoNegativeZero ? plain : globalCall("Math.imul", [unwrapInt(e.left), unwrapInt(e.right)], e);
    }
    case "/":
      return isDivisorSafe ? wrapInt(plain, "int-division") : runtimeCall("intDivide", plain.operands, e);
    case "%":
      if (!isDivisorSafe) return runtimeCall("intRemainder", plain.operands, e);
      return left.min >= 0 ? plain : wrapInt(plain, "int-remainder");
    case "<<":
    case ">>":
    case ">>>": {
      const shifted = operator(e.operator, [unwrapInt(e.left), intShiftDistance(e.right, original.right)], e);
      return e.operator === ">>>" && !fits ? wrapInt(shifted, "unsigned-shift") : shifted;
    }
    default:
      return operator(e.operator, [unwrapInt(e.left), unwrapInt(e.right)], e);
  }
}

/**
 * A `long` is a bigint, wrapped to 64 bits once for each chain of operations (JLS §15.17, §15.18.2, §15.19).
 *   before:  hash * 31 + (id >>> 32)
 *   after:   BigInt.asIntN(64, hash * 31n + (BigInt.asUintN(64, id) >> 32n))
 * The wrap is left out where the operands' ranges rule an overflow out, unless it makes the code faster.
 */
import type * as java from "../../../check/tree.ts";
import { LONG } from "../../../check/types.ts";
import { globalCall, operator, runtimeCall } from "../../tree/synthetic.ts";
import { cannotOverflow, excludesZero, rangeOf } from "../ranges/intervals.ts";
import { shiftDistance } from "./lower-conversions.ts";
import { intLiteral, needsNoWrap, unwrapLong, wrapLong } from "./wrapping.ts";

export function lowerLongArithmetic(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.type !== LONG) return undefined;
  if (e.kind === "unary" && e.operator === "-")
    return needsNoWrap(original) ? operator("-", [e.operand], e) : wrapLong(operator("-", [unwrapLong(e.operand)], e));
  if (e.kind !== "binary" || original.kind !== "binary") return undefined;
  const plain = operator(e.operator, [e.left, e.right], e);
  const isDivisorSafe = excludesZero(rangeOf(original.right));
  switch (e.operator) {
    case "+":
    case "-":
    case "*":
      return needsNoWrap(original)
        ? plain
        : wrapLong(operator(e.operator, [unwrapLong(e.left), unwrapLong(e.right)], e));
    case "/":
      return isDivisorSafe && cannotOverflow(original) ? plain : runtimeCall("longDivide", plain.operands, e);
    case "%":
      return isDivisorSafe ? plain : runtimeCall("longRemainder", plain.operands, e);
    case "<<": {
      const distance = shiftDistance(e.right, LONG, original.right);
      return needsNoWrap(original)
        ? operator("<<", [e.left, distance], e)
        : wrapLong(operator("<<", [unwrapLong(e.left), distance], e));
    }
    case ">>":
      return operator(">>", [e.left, shiftDistance(e.right, LONG, original.right)], e);
    case ">>>": {
      const distance = shiftDistance(e.right, LONG, original.right);
      if (rangeOf(original.left).min >= 0n) return operator(">>", [e.left, distance], e);
      const shifted = operator(
        ">>",
        [globalCall("BigInt.asUintN", [intLiteral(64, e), unwrapLong(e.left)], e), distance],
        e,
      );
      return cannotOverflow(original) ? shifted : wrapLong(shifted);
    }
    default:
      return plain;
  }
}

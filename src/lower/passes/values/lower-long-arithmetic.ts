/**
 * A `long` is a bigint, wrapped to 64 bits once for each chain of operations (JLS §15.17, §15.18.2, §15.19).
 *   before:  hash * 31 + (id >>> 32)
 *   after:   BigInt.asIntN(64, hash * 31n + longShiftRightUnsigned(id, 32n))
 * The wrap is left out where the operands' ranges rule an overflow out, unless it makes the code faster.
 */
import type * as java from "../../../check/tree.ts";
import { LONG } from "../../../check/types.ts";
import { literal } from "../../tree/build.ts";
import { keeping, operator, runtimeCall } from "../../tree/synthetic.ts";
import { cannotOverflow, excludesZero, rangeOf } from "../ranges/intervals.ts";
import { intShiftDistance } from "./lower-conversions.ts";
import { needsNoWrap, unwrapLong, wrapLong } from "./wrapping.ts";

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
    case "<<":
    case ">>":
    case ">>>":
      return lowerShift(e, original);
    default:
      return plain;
  }
}

/** A right shift is never bare: under a wrap it can crash V8, and without one it is slow. */
function lowerShift(e: java.Binary, original: java.Binary): java.Expression {
  const isLiteral = e.right.kind === "literal";
  const distance = isLiteral
    ? literal(BigInt(e.right.constant!) & 63n, LONG, e.right.span)
    : intShiftDistance(e.right, original.right);
  const shift = e.operator === ">>>" && rangeOf(original.left).min >= 0n ? ">>" : e.operator;
  if (isLiteral && e.constant !== undefined && shift !== ">>>" && cannotOverflow(original))
    return operator(shift, [e.left, distance], e);
  if (isLiteral && shift === "<<") return wrapLong(operator("<<", [unwrapLong(e.left), distance], e));
  const name = shift === "<<" ? "longShiftLeft" : shift === ">>" ? "longShiftRight" : "longShiftRightUnsigned";
  const shifted = runtimeCall(name, [e.left, distance], e);
  return isLiteral || shift === ">>>" ? shifted : keeping("shift-distance", shifted);
}

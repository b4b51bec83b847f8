/**
 * A `long` is a bigint, wrapped to 64 bits once for each chain of operations (JLS §15.17, §15.18.2, §15.19).
 *   before:  hash * 31 + (id >>> 32)
 *   after:   BigInt.asIntN(64, hash * 31n + (BigInt.asUintN(64, id) >> 32n))
 */
import type * as java from "../../../check/tree.ts";
import { LONG } from "../../../check/types.ts";
import { globalCall, operator, runtimeCall } from "../../tree/synthetic.ts";
import { shiftDistance } from "./lower-conversions.ts";
import { intLiteral, unwrapLong, wrapLong } from "./wrapping.ts";

export function lowerLongArithmetic(e: java.Expression, original: java.Expression): java.Expression | undefined {
  if (e.type !== LONG) return undefined;
  if (e.kind === "unary" && e.operator === "-") return wrapLong(operator("-", [unwrapLong(e.operand)], e));
  if (e.kind !== "binary" || original.kind !== "binary") return undefined;
  const plain = operator(e.operator, [e.left, e.right], e);
  const divisor = original.right.constant;
  switch (e.operator) {
    case "+":
    case "-":
    case "*":
      return isExactConstant(original)
        ? plain
        : wrapLong(operator(e.operator, [unwrapLong(e.left), unwrapLong(e.right)], e));
    case "/":
      return divisor && divisor !== -1n ? plain : runtimeCall("longDivide", plain.operands, e);
    case "%":
      return divisor ? plain : runtimeCall("longRemainder", plain.operands, e);
    case "<<": {
      const distance = shiftDistance(e.right, LONG);
      return isExactConstant(original)
        ? operator("<<", [e.left, distance], e)
        : wrapLong(operator("<<", [unwrapLong(e.left), distance], e));
    }
    case ">>":
      return operator(">>", [e.left, shiftDistance(e.right, LONG)], e);
    case ">>>": {
      const distance = shiftDistance(e.right, LONG);
      const shifted = operator(
        ">>",
        [globalCall("BigInt.asUintN", [intLiteral(64, e), unwrapLong(e.left)], e), distance],
        e,
      );
      return distance.constant ? shifted : wrapLong(shifted);
    }
    default:
      return plain;
  }
}

/** Whether unbounded arithmetic gives this constant expression its value. */
function isExactConstant({ operator: sign, left, right, constant }: java.Binary): boolean {
  if (constant === undefined) return false;
  const [a, b] = [BigInt(left.constant!), BigInt(right.constant!)];
  return constant === (sign === "+" ? a + b : sign === "-" ? a - b : sign === "*" ? a * b : a << (b & 63n));
}

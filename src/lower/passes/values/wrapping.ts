/** Wrapping to 32 and 64 bits. Sums, and products of bigints, are exact in between, so a chain needs only the last. */
import type { Expression } from "../../../check/tree.ts";
import { INT } from "../../../check/types.ts";
import { literal } from "../../tree/build.ts";
import { asOperation, globalCall, operator, type Operation } from "../../tree/synthetic.ts";

export const intLiteral = (value: number, { span }: Expression): Expression => literal(value, INT, span);

export const wrapInt = (value: Expression): Operation => operator("|", [value, intLiteral(0, value)], value);

export const wrapLong = (value: Expression): Operation =>
  globalCall("BigInt.asIntN", [intLiteral(64, value), value], value);

export function unwrapInt(value: Expression): Expression {
  const [inner, zero] = asOperation(value, "operator", "|")?.operands ?? [];
  const isSum =
    inner && (asOperation(inner, "operator", "+") ?? asOperation(inner, "operator", "-"))?.operands.length === 2;
  return isSum && zero.kind === "literal" && zero.constant === 0 ? inner : value;
}

export function unwrapLong(value: Expression): Expression {
  const [bits, inner] = asOperation(value, "global", "BigInt.asIntN")?.operands ?? [];
  return bits?.constant === 64 ? inner : value;
}

/** Wrapping to 32 and 64 bits. Sums, and products of bigints, are exact in between, so a chain needs only the last. */
import type { Expression } from "../../../check/tree.ts";
import { BYTE, CHAR, FLOAT, INT, LONG, SHORT, type JavaType } from "../../../check/types.ts";
import type { RuleName } from "../../../explain/rules.ts";
import { literal } from "../../tree/build.ts";
import { asOperation, globalCall, keeping, operator, runtimeCall, type Operation } from "../../tree/synthetic.ts";
import { contains, type Node } from "../../tree/walk.ts";
import { cannotOverflow } from "../ranges/intervals.ts";

export const intLiteral = (value: number, { span }: Expression): Expression => literal(value, INT, span);

export const wrapInt = (value: Expression, rule: RuleName = "int-overflow"): Operation =>
  keeping(rule, operator("|", [value, intLiteral(0, value)], value));

/** What `| 0` was applied to, if that is one of the operators. */
function wrapped(value: Expression, operators: readonly string[]): Expression | undefined {
  const [inner, zero] = asOperation(value, "operator", "|")?.operands ?? [];
  const name = inner && asOperation(inner, "operator")?.name;
  return operators.includes(name ?? "") && zero.kind === "literal" && zero.constant === 0 ? inner : undefined;
}

/** An integer with the same low 32 bits, for a place that takes no others. */
export function unwrapInt(value: Expression): Expression {
  return wrapped(value, ["+", "-", "%", ">>>"]) ?? asWritten(value, 32);
}

/** A comparison cannot tell `-0` from `0`. */
export const allowNegativeZero = (value: Expression): Expression => wrapped(value, ["%"]) ?? value;

/** The literal that the author wrote, such as `0xff` for the byte -1, if its low bits are the same. */
function asWritten(value: Expression, bits: number): Expression {
  if (value.kind !== "literal" || !value.text || !/^0[xb]/i.test(value.text)) return value;
  const written = Number(value.text.replaceAll("_", ""));
  return (written - Number(value.constant)) % 2 ** bits === 0 ? { ...value, constant: written, type: INT } : value;
}

/** Leaves out the narrowing that a typed array with elements of this type does by itself. */
export function unwrapElement(value: Expression, type: JavaType): Expression {
  if (type === FLOAT) return asOperation(value, "global", "Math.fround")?.operands[0] ?? value;
  if (type === INT) return unwrapInt(value);
  if (type === CHAR) {
    const [inner, mask] = asOperation(value, "operator", "&")?.operands ?? [];
    return mask?.kind === "literal" && mask.constant === 0xffff ? inner : value;
  }
  if (type !== BYTE && type !== SHORT) return value;
  const bits = type === BYTE ? 8 : 16;
  const [raised, down] = asOperation(value, "operator", ">>")?.operands ?? [];
  const [inner, up] = (raised && asOperation(raised, "operator", "<<")?.operands) ?? [];
  return up?.constant === 32 - bits && down.constant === 32 - bits ? inner : asWritten(value, bits);
}

/** V8 shifts and negates a bigint in 64 bits only under a wrap, and is some seven times slower without one. */
export function needsNoWrap(e: Expression): boolean {
  const isSlowBare = (node: Node): boolean =>
    (node.kind === "unary" || (node.kind === "binary" && node.operator === "<<")) &&
    node.type === LONG &&
    node.constant === undefined;
  return cannotOverflow(e) && !contains(e, isSlowBare);
}

const LONG_HELPERS: Readonly<Record<string, string>> = {
  "+": "longAdd",
  "-": "longSubtract",
  "*": "longMultiply",
  "<<": "longShiftLeft",
};

/**
 * One operation is a call of its own helper, which is as fast as the inline form. A chain is wrapped inline, because
 * the engine keeps it in 64 bits only if it sees the wrap in the same function.
 */
export function wrapLong(value: Operation): Operation {
  const helper = value.operands.length === 2 ? LONG_HELPERS[value.name] : undefined;
  const isChain = value.operands.some((operand) => /^([-+*]|<<)$/.test(asOperation(operand, "operator")?.name ?? ""));
  if (helper && !isChain) return keeping("long-overflow", runtimeCall(helper, value.operands, value));
  return keeping("long-overflow", globalCall("BigInt.asIntN", [intLiteral(64, value), value], value));
}

export function unwrapLong(value: Expression): Expression {
  const call = asOperation(value, "runtime");
  const sign = call && Object.keys(LONG_HELPERS).find((key) => LONG_HELPERS[key] === call.name);
  // A distance that is no literal is a number, which the operator does not take.
  if (sign && (sign !== "<<" || call.operands[1].kind === "literal")) return operator(sign, call.operands, call);
  const [bits, inner] = asOperation(value, "global", "BigInt.asIntN")?.operands ?? [];
  return bits?.constant === 64 ? inner : value;
}

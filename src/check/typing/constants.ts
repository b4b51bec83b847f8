/** Constant expressions (JLS §15.29). */
import type { Constant } from "../symbols.ts";
import type { BinaryOperator, Unary } from "../tree.ts";
import { CHAR, DOUBLE, FLOAT, INT } from "../types.ts";
import type { JavaType, PrimitiveType } from "../types.ts";

const LONG_LIMIT = 2n ** 63n;

/** A primitive conversion (JLS §5.1.2, §5.1.3). */
export function convertConstant(value: Constant, to: PrimitiveType): Constant {
  if (typeof value === "boolean" || typeof value === "string") return value;
  switch (to.name) {
    case "double":
      return Number(value);
    case "float":
      return typeof value === "bigint" ? longToFloat(value) : Math.fround(value);
    case "long":
      return typeof value === "bigint" ? value : toLong(value);
    case "int":
      return toInt(value);
    case "short":
      return (toInt(value) << 16) >> 16;
    case "byte":
      return (toInt(value) << 24) >> 24;
    case "char":
      return toInt(value) & 0xffff;
    case "boolean":
      return value;
  }
}

const toInt = (value: number | bigint): number =>
  typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;

function toLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? LONG_LIMIT - 1n : -LONG_LIMIT;
  return BigInt(Math.trunc(value));
}

/** Folds the bits that a double would drop into one, so that the value is rounded only once. */
function longToFloat(value: bigint): number {
  if (value < 0n) return -longToFloat(-value);
  const hasDroppedBits = value >= 2n ** 53n && (value & 0x7ffn) !== 0n;
  return Math.fround(Number(hasDroppedBits ? (value & ~0x7ffn) | 0x800n : value));
}

/** The operand is promoted to `type`. */
export function foldUnary(operator: Unary["operator"], value: Constant, type: JavaType): Constant {
  if (operator === "!") return !value;
  if (operator === "+") return value;
  if (typeof value === "bigint") return BigInt.asIntN(64, operator === "-" ? -value : ~value);
  if (operator === "~") return ~Number(value);
  return type === INT ? -Number(value) | 0 : -Number(value);
}

/** The operands are promoted, the left one to `type`. A division by zero is no constant. */
export function foldBinary(operator: BinaryOperator, a: Constant, b: Constant, type: JavaType): Constant | undefined {
  switch (operator) {
    case "==":
      return a === b;
    case "!=":
      return a !== b;
    case "<":
      return a < b;
    case "<=":
      return a <= b;
    case ">":
      return a > b;
    case ">=":
      return a >= b;
    default:
      break;
  }
  if (typeof a === "boolean") return operator === "^" ? a !== b : operator.startsWith("&") ? a && b : a || b;
  if (type === FLOAT || type === DOUBLE) {
    const result = foldFloating(operator, Number(a), Number(b));
    return type === FLOAT ? Math.fround(result) : result;
  }
  const bits = type === INT ? 32 : 64;
  const result = foldIntegral(operator, BigInt(a), BigInt(b), bits);
  if (result === undefined) return undefined;
  return type === INT ? toInt(result) : BigInt.asIntN(bits, result);
}

function foldFloating(operator: BinaryOperator, a: number, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "/" ? a / b : a % b;
}

function foldIntegral(operator: BinaryOperator, a: bigint, b: bigint, bits: number): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "<<":
      return a << distance;
    case ">>":
      return a >> distance;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    default:
      return undefined;
  }
}

/** String conversion (JLS §5.1.11). */
export function constantText(value: Constant, type: JavaType): string {
  if (type === CHAR) return String.fromCharCode(Number(value));
  return type === FLOAT || type === DOUBLE ? floatingText(Number(value), type === FLOAT) : String(value);
}

/** As `Double.toString` and `Float.toString`: the shortest decimal of two digits or more that rounds to the value. */
function floatingText(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const round = isFloat ? Math.fround : Number;
  let text = value.toExponential(1);
  if (!isFloat && Number(text) !== value) text = value.toExponential();
  for (let digits = 2; round(Number(text)) !== value; digits++) text = value.toExponential(digits);
  if (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e7) return text.replace(/e\+?/, "E");
  const plain = String(Number(text));
  return plain.includes(".") ? plain : `${plain}.0`;
}

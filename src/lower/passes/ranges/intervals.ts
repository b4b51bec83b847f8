/** The least and greatest value of an integral expression, from those of its operands. */
import type * as java from "../../../check/tree.ts";
import { BYTE, CHAR, INT, LONG, SHORT, type JavaType } from "../../../check/types.ts";
import type { Range } from "../../tree/notes.ts";
import { rangeOfCall } from "./jdk-ranges.ts";

const signed = (bits: bigint): Range => ({ min: -(1n << (bits - 1n)), max: (1n << (bits - 1n)) - 1n });

export const INT_RANGE = signed(32n);
export const LONG_RANGE = signed(64n);

/** The JVM allocates no longer array, and keeps a string in one. */
export const LENGTH_RANGE: Range = { min: 0n, max: INT_RANGE.max - 2n };

const TYPE_RANGES = new Map<JavaType, Range>([
  [BYTE, signed(8n)],
  [SHORT, signed(16n)],
  [CHAR, { min: 0n, max: 0xffffn }],
  [INT, INT_RANGE],
  [LONG, LONG_RANGE],
]);

export const isIntegral = (type: JavaType): boolean => TYPE_RANGES.has(type);

export const rangeOfType = (type: JavaType): Range => TYPE_RANGES.get(type) ?? LONG_RANGE;

export const isWithin = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;

export const excludesZero = (range: Range): boolean => range.min > 0n || range.max < 0n || range.isNonZero === true;

export const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export const greatest = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export const only = (value: bigint): Range => ({ min: value, max: value });

/** The values that an integral expression can have. */
export function rangeOf(e: java.Expression): Range {
  if (e.constant !== undefined && isIntegral(e.type)) return only(BigInt(e.constant));
  const exact = exactRangeOf(e);
  const all = rangeOfType(e.type);
  return exact && isWithin(exact, all) ? exact : all;
}

/** Whether unbounded arithmetic gives the expression the value that Java does. */
export function cannotOverflow(e: java.Expression): boolean {
  const exact = exactRangeOf(e);
  return exact !== undefined && isWithin(exact, rangeOfType(e.type));
}

/** The range before any wrapping. Code that was made after `markRanges` has no note. */
function exactRangeOf(e: java.Expression): Range | undefined {
  if (!isIntegral(e.type)) return undefined;
  if (e.range) return e.range;
  switch (e.kind) {
    case "arrayLength":
      return LENGTH_RANGE;
    case "call":
      return rangeOfCall(e, (i) => rangeOf(e.args[i]));
    case "convert":
      return isIntegral(e.operand.type) ? rangeOf(e.operand) : undefined;
    case "unary":
      return applyUnary(e.operator, rangeOf(e.operand));
    case "binary":
      return combine(e.operator, rangeOf(e.left), rangeOf(e.right), e.type);
    default:
      return undefined;
  }
}

export function applyUnary(operator: java.Unary["operator"], { min, max }: Range): Range {
  if (operator === "+") return { min, max };
  return operator === "-" ? { min: -max, max: -min } : { min: ~max, max: ~min };
}

const spanning = (...values: bigint[]): Range => ({ min: values.reduce(least), max: values.reduce(greatest) });

const magnitude = ({ min, max }: Range): bigint => greatest(-min, max);

/** The result before any wrapping, given that the operation does not throw. */
export function combine(operator: java.BinaryOperator, a: Range, b: Range, type: JavaType): Range {
  const bits = type === LONG ? 64n : 32n;
  const distances = { min: 0n, max: bits - 1n };
  const by = b.min === b.max ? only(b.min & distances.max) : isWithin(b, distances) ? b : distances;
  switch (operator) {
    case "+":
      return { min: a.min + b.min, max: a.max + b.max };
    case "-":
      return { min: a.min - b.max, max: a.max - b.min };
    case "*":
      return spanning(a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max);
    case "/": {
      if (b.min < 0n) return { min: -magnitude(a), max: magnitude(a) };
      const [low, high] = [greatest(b.min, 1n), greatest(b.max, 1n)];
      return spanning(a.min / low, a.max / low, a.min / high, a.max / high);
    }
    case "%": {
      const limit = greatest(magnitude(b) - 1n, 0n);
      return { min: greatest(least(a.min, 0n), -limit), max: least(greatest(a.max, 0n), limit) };
    }
    case "&":
      if (a.min < 0n && b.min < 0n) return bitsOf(a, b);
      return { min: 0n, max: a.min < 0n ? b.max : b.min < 0n ? a.max : least(a.max, b.max) };
    case "<<":
      return spanning(a.min << by.min, a.min << by.max, a.max << by.min, a.max << by.max);
    case ">>":
    case ">>>":
      if (operator === ">>>" && a.min < 0n) return { min: 0n, max: ((1n << bits) - 1n) >> by.min };
      return spanning(a.min >> by.min, a.min >> by.max, a.max >> by.min, a.max >> by.max);
    default:
      return bitsOf(a, b);
  }
}

/** A bitwise operation needs no more bits than its operands. */
function bitsOf(a: Range, b: Range): Range {
  const widest = [a.max, b.max, ~a.min, ~b.min].reduce(greatest);
  const max = (1n << BigInt(widest.toString(2).length)) - 1n;
  return { min: a.min < 0n || b.min < 0n ? ~max : 0n, max };
}

import type * as java from "../../../check/tree.ts";
import { BYTE, CHAR, SHORT, type JavaType } from "../../../check/types.ts";
import { memoized } from "../../facts/source-set.ts";
import type { Range } from "../../tree/notes.ts";

export const INT_RANGE: Range = { min: -(2 ** 31), max: 2 ** 31 - 1 };

export const isWithin = (inner: Range, outer: Range): boolean => inner.min >= outer.min && inner.max <= outer.max;

export function rangeOfType(type: JavaType): Range {
  if (type === BYTE) return { min: -128, max: 127 };
  if (type === SHORT) return { min: -32768, max: 32767 };
  return type === CHAR ? { min: 0, max: 65535 } : INT_RANGE;
}

/** The values that an expression of type `int` or narrower can have. */
export const rangeOf: (e: java.Expression) => Range = memoized((e) => {
  const all = rangeOfType(e.type);
  if (typeof e.constant === "number") return { min: e.constant, max: e.constant };
  const exact = exactRangeOf(e);
  return exact && isWithin(exact, all) ? exact : all;
});

/** The range before any wrapping, where something is known of it. */
export function exactRangeOf(e: java.Expression): Range | undefined {
  switch (e.kind) {
    case "local":
      return e.range;
    case "arrayLength":
      return { min: 0, max: INT_RANGE.max };
    case "call":
      return e.method.name === "length" && e.method.owner.binaryName === "java.lang.String"
        ? { min: 0, max: INT_RANGE.max }
        : undefined;
    case "convert":
      return rangeOfType(e.operand.type) === INT_RANGE && !isInt(e.operand.type) ? undefined : rangeOf(e.operand);
    case "binary":
      return isInt(e.type) ? combine(e.operator, rangeOf(e.left), rangeOf(e.right)) : undefined;
    default:
      return undefined;
  }
}

const isInt = (type: JavaType): boolean => type.kind === "primitive" && type.name === "int";

const spanning = (values: readonly number[]): Range => ({ min: Math.min(...values), max: Math.max(...values) });

function combine(operator: java.BinaryOperator, a: Range, b: Range): Range | undefined {
  const distance = b.min === b.max ? b.min & 31 : undefined;
  switch (operator) {
    case "+":
      return { min: a.min + b.min, max: a.max + b.max };
    case "-":
      return { min: a.min - b.max, max: a.max - b.min };
    case "*":
      return spanning([a.min * b.min, a.min * b.max, a.max * b.min, a.max * b.max]);
    case "/":
      return b.min > 0 ? spanning([a.min / b.min, a.max / b.min, 0].map(Math.trunc)) : undefined;
    case "%":
      return b.min > 0 ? { min: a.min < 0 ? 1 - b.max : 0, max: b.max - 1 } : undefined;
    case "&":
      return a.min >= 0 || b.min >= 0
        ? { min: 0, max: Math.min(...[a, b].filter(({ min }) => min >= 0).map(({ max }) => max)) }
        : undefined;
    case ">>":
      return distance === undefined ? undefined : { min: a.min >> distance, max: a.max >> distance };
    case ">>>":
      return a.min >= 0 ? { min: 0, max: a.max } : distance ? { min: 0, max: -1 >>> distance } : undefined;
    default:
      return undefined;
  }
}

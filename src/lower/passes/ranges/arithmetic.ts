/** Carries bounds such as `i < a.length` through arithmetic. Each result is the one before any wrapping. */
import type * as java from "../../../check/tree.ts";
import { combine, greatest, least } from "./intervals.ts";
import { NO_BOUNDS, distanceTo, valueIn, withBounds, type Knowledge, type Value } from "./knowledge.ts";

export function plus(a: Value, b: Value): Value {
  const [variable, constant] = b.min === b.max && (a.same || a.min !== a.max) ? [a, b] : [b, a];
  const { same } = variable;
  return {
    min: a.min + b.min,
    max: a.max + b.max,
    below: withBounds(withBounds(NO_BOUNDS, a.below, b.max), b.below, a.max),
    same: same && constant.min === constant.max ? { ...same, offset: same.offset + constant.min } : undefined,
  };
}

function minus(a: Value, b: Value, known: Knowledge): Value {
  const result = plus(a, valueIn({ min: -b.max, max: -b.min }));
  const [over, under] = [a.same && distanceTo(known, b, a.same.term), b.same && distanceTo(known, a, b.same.term)];
  const min = over === undefined ? result.min : greatest(result.min, a.same!.offset - over);
  const max = under === undefined ? result.max : least(result.max, under - b.same!.offset);
  return min <= max ? { ...result, min, max } : result;
}

export function calculate({ operator, type }: java.Binary, a: Value, b: Value, known: Knowledge): Value {
  if (operator === "+") return plus(a, b);
  if (operator === "-") return minus(a, b, known);
  const range = combine(operator, a, b, type);
  const ifNotNegative = (value: Value): Value["below"] => (value.min >= 0n ? value.below : NO_BOUNDS);
  switch (operator) {
    case "/":
    case ">>":
    case ">>>":
      return valueIn(range, ifNotNegative(a));
    case "%":
      return valueIn(range, withBounds(ifNotNegative(a), ifNotNegative(b), -1n));
    case "&":
      return valueIn(range, withBounds(ifNotNegative(a), ifNotNegative(b)));
    default:
      return valueIn(range);
  }
}

/** `high` of `low + (high - low) / 2`, where the difference is known not to be negative and the sum so lies between. */
export function upperEndOfMidpoint({ operator, left, right }: java.Binary): java.LocalAccess | undefined {
  if (operator !== "+" || left.kind !== "local" || right.kind !== "binary") return undefined;
  if (!["/", ">>", ">>>"].includes(right.operator) || !(Number(right.right.constant) > 0)) return undefined;
  const gap = right.left;
  if (gap.kind !== "binary" || gap.operator !== "-" || gap.left.kind !== "local") return undefined;
  const isFromLow = gap.right.kind === "local" && gap.right.symbol === left.symbol;
  const isExact = gap.range !== undefined && gap.range.min >= 0n && gap.range.max < 2n ** 31n;
  return isFromLow && isExact ? gap.left : undefined;
}

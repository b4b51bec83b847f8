/**
 * In `for (int i = 0; i < a.length; i++)`, with `i` assigned nowhere else, `i++` cannot overflow, `i` has a known range
 * in the body, and `a[i]` is in bounds as long as `a` stays the same array.
 */
import type * as java from "../../../check/tree.ts";
import { INT } from "../../../check/types.ts";
import { statementPass } from "../../pass.ts";
import type { Range } from "../../tree/notes.ts";
import { assignedLocals } from "../../tree/queries.ts";
import { rewrite } from "../../tree/walk.ts";
import { INT_RANGE, rangeOf } from "../values/ranges.ts";

export const markCountedLoops = statementPass("markCountedLoops", {}, (s) =>
  s.kind === "for" ? (markLoop(s) ?? s) : s,
);

function markLoop(loop: java.For): java.For | undefined {
  let test = loop.condition;
  while (test?.kind === "binary" && test.operator === "&&") test = test.left;
  if (test?.kind !== "binary" || test.left.kind !== "local" || test.left.type !== INT) return undefined;
  const counter = test.left.symbol;
  const isCounter = (e: java.Expression): e is java.LocalAccess => e.kind === "local" && e.symbol === counter;
  const step = loop.updates.find((e): e is java.Increment => e.kind === "increment" && isCounter(e.target));
  const others = [loop.condition!, loop.body, ...loop.updates.filter((e) => e !== step)];
  const assigned = new Set(others.flatMap((node) => [...assignedLocals(node)]));
  if (!step || assigned.has(counter)) return undefined;

  const first = loop.initializers.find((s): s is java.LocalDeclaration => s.kind === "declare" && s.symbol === counter);
  const isSetOnce = loop.initializers.every((s) => !assignedLocals(s).has(counter));
  const start = first?.initializer && isSetOnce ? rangeOf(first.initializer) : INT_RANGE;
  const range = rangeInBody(step.operator, test.operator, start, rangeOf(test.right));
  if (!range) return undefined;

  const limit = test.right;
  const isLimitedBy = (array: java.Expression): boolean =>
    test.operator === "<" && limit.kind === "arrayLength" && isSameUnchanging(limit.array, array, assigned);
  const body = rewrite(loop.body, {
    expression(e) {
      if (isCounter(e)) return { ...e, range };
      return e.kind === "element" && isCounter(e.index) && range.min >= 0 && isLimitedBy(e.array)
        ? { ...e, isInBounds: true }
        : e;
    },
  });
  return { ...loop, body, updates: loop.updates.map((e) => (e === step ? { ...step, cannotOverflow: true } : e)) };
}

function rangeInBody(
  step: "++" | "--",
  comparison: java.BinaryOperator,
  start: Range,
  limit: Range,
): Range | undefined {
  if (step === "++") {
    const max = comparison === "<" ? limit.max - 1 : comparison === "<=" ? limit.max : INT_RANGE.max;
    return max < INT_RANGE.max ? { min: start.min, max } : undefined;
  }
  const min = comparison === ">" ? limit.min + 1 : comparison === ">=" ? limit.min : INT_RANGE.min;
  return min > INT_RANGE.min ? { min, max: start.max } : undefined;
}

function isSameUnchanging(a: java.Expression, b: java.Expression, assigned: ReadonlySet<object>): boolean {
  if (a.kind === "local") return b.kind === "local" && a.symbol === b.symbol && !assigned.has(a.symbol);
  if (a.kind !== "field" || b.kind !== "field" || a.symbol !== b.symbol || !a.symbol.modifiers.has("final"))
    return false;
  if (!a.target || !b.target) return !a.target && !b.target;
  return (a.target.kind === "this" && b.target.kind === "this") || isSameUnchanging(a.target, b.target, assigned);
}

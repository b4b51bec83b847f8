/** Finds the code that a failure of our own is to be blamed on, so that keeping going can do without it. */
import type { Member } from "../../check/tree.ts";
import type { Span } from "../../syntax/source.ts";

const suspects = new WeakMap<Error, Span[]>();

/** Notes the names of the members, which no statement covers. */
export function blaming<T>(members: readonly Member[], work: () => T): T {
  try {
    return work();
  } catch (failure) {
    const spans = members.map((each) => (each.kind === "initializer" ? each.span : (each.symbol.span ?? each.span)));
    if (failure instanceof Error) suspects.set(failure, [...suspectsOf(failure), ...spans]);
    throw failure;
  }
}

/** The narrowest first. */
export const suspectsOf = (failure: unknown): readonly Span[] =>
  (failure instanceof Error && suspects.get(failure)) || [];

/** Like `map`, but it tries every item before it throws, so that one round finds every failure. */
export function mapAll<T, R>(items: readonly T[], work: (item: T) => R): R[] {
  const failures: unknown[] = [];
  const results = items.flatMap((item) => {
    try {
      return [work(item)];
    } catch (failure) {
      failures.push(failure);
      return [];
    }
  });
  if (failures.length > 0) throw new AggregateError(failures);
  return results;
}

/** TypeScript compares the parameters of methods both ways, so a `Comparator<unknown>` passes for a `Comparator<T>`. */
import type { JavaType } from "../../../check/types.ts";
import type { Scope } from "../../pass.ts";

/** How many of the first type parameters each interface only consumes. */
const CONSUMED: ReadonlyMap<string, number> = new Map([
  ["java.util.Comparator", 1],
  ["java.util.function.BiConsumer", 2],
  ["java.util.function.BiFunction", 2],
  ["java.util.function.BiPredicate", 2],
  ["java.util.function.Consumer", 1],
  ["java.util.function.Function", 1],
  ["java.util.function.Predicate", 1],
  ["java.util.function.ToDoubleFunction", 1],
  ["java.util.function.ToIntFunction", 1],
  ["java.util.function.ToLongFunction", 1],
  ["java.util.stream.Collector", 1],
]);

/** Whether the types differ only in that `from` consumes more. */
export function consumesMore(from: JavaType, to: JavaType, { view }: Scope): boolean {
  const [given, wanted] = [view.of(from), view.of(to)];
  if (given.kind !== "class" || wanted.kind !== "class" || given.symbol !== wanted.symbol) return false;
  const count = CONSUMED.get(given.symbol.binaryName) ?? 0;
  const others = view.argumentsOf(wanted);
  return view
    .argumentsOf(given)
    .every((argument, i) => (i < count ? view.isAssignable(others[i], argument) : view.isSame(argument, others[i])));
}

import {
  BigDecimal,
  caught,
  ClassCastException,
  compareTo,
  Double,
  MathContext,
  type Comparable,
  type double,
} from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { only, requiring, rule } from "./rule.ts";
import { valueText } from "./value-text.ts";
import { boxedAs } from "../../support/elements.ts";

const RELATIONS = ["less than", "equal to", "greater than"];

/** `signs` are the results of the comparison that match, as the description lists them. */
export function orderRule(expected: unknown, ...signs: number[]): HamcrestMatcher {
  const signOf = (item: unknown): number => Math.sign(compareTo(item as Comparable<unknown>, expected));
  const isInOrder = (item: unknown): boolean => {
    try {
      return signs.includes(signOf(item));
    } catch (thrown) {
      if (caught(thrown) instanceof ClassCastException) return false;
      throw thrown;
    }
  };
  return rule(
    () => `a value ${signs.map((sign) => RELATIONS[sign + 1]).join(" or ")} ${valueText(expected)}`,
    only(
      (item) => item !== null,
      requiring(isInOrder, (item) => `${valueText(item)} was ${RELATIONS[signOf(item) + 1]} ${valueText(expected)}`),
    ),
  );
}

export function closeRule(operand: double | BigDecimal, error: double | BigDecimal): HamcrestMatcher {
  const text = (value: unknown): string => valueText(boxedAs(value, "double"));
  const excessOf = (item: Double | BigDecimal): double | BigDecimal =>
    item instanceof Double
      ? Math.abs(item.doubleValue() - (operand as double)) - (error as double)
      : item
          .subtract_BigDecimal_MathContext(operand as BigDecimal, MathContext.DECIMAL128)
          .abs()
          .subtract_BigDecimal_MathContext(error as BigDecimal, MathContext.DECIMAL128)
          .stripTrailingZeros();
  const isNone = (excess: double | BigDecimal): boolean => (typeof excess === "number" ? excess : excess.signum()) <= 0;
  return rule(
    () => `a numeric value within ${text(error)} of ${text(operand)}`,
    only(
      (item) => (typeof operand === "number" ? item instanceof Double : item instanceof BigDecimal),
      requiring<Double | BigDecimal>(
        (item) => isNone(excessOf(item)),
        (item) => `${text(item)} differed by ${text(excessOf(item))} more than delta ${text(error)}`,
      ),
    ),
  );
}

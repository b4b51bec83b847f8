import { getClass, type Class } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { mismatchOf, requiring, rule, textOf, textsOf } from "./rule.ts";
import { valueText } from "./value-text.ts";

export function allRule(matchers: readonly HamcrestMatcher[]): HamcrestMatcher {
  return rule(
    () => `(${textsOf(matchers, " and ")})`,
    (item) => {
      const failed = matchers.find((matcher) => !matcher.matches(item));
      return failed && (() => `${textOf(failed)} ${mismatchOf(failed, item)}`);
    },
  );
}

export function anyRule(matchers: readonly HamcrestMatcher[]): HamcrestMatcher {
  return rule(
    () => `(${textsOf(matchers, " or ")})`,
    requiring((item) => matchers.some((matcher) => matcher.matches(item))),
  );
}

export function instanceRule(type: Class<unknown>): HamcrestMatcher {
  const boxName = `java.lang.${{ int: "Integer", char: "Character" }[type.getName()] ?? type.getName().replace(/^./, (initial) => initial.toUpperCase())}`;
  return rule(
    () => `an instance of ${type.getName()}`,
    requiring(
      (item) => (type.isPrimitive() ? item !== null && getClass(item).getName() === boxName : type.isInstance(item)),
      (item) => (item === null ? "null" : `${valueText(item)} is a ${getClass(item).getName()}`),
    ),
  );
}

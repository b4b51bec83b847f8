import {
  Arrays,
  CharSequence,
  Class,
  Double,
  equalsIgnoreCase,
  isInstance,
  stringOf,
  type BigDecimal,
  type Collection,
  type double,
  type int,
  type JavaIterable,
  type JavaMap,
  type List,
  type Pattern,
} from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { AnyOf } from "./core/AnyOf.ts";
import {
  CombinableMatcherCombinableBothMatcher,
  CombinableMatcherCombinableEitherMatcher,
} from "./core/CombinableMatcher.ts";
import {
  arrayRule,
  eachItem,
  entryRule,
  inAnyOrder,
  inOrder,
  inRelativeOrder,
  isCollection,
  isIterable,
  isMap,
  isObjectArray,
  iterableRule,
  someItem,
} from "./group-rules.ts";
import { allRule, anyRule, instanceRule } from "./logic-rules.ts";
import { closeRule, orderRule } from "./number-rules.ts";
import {
  delegating,
  equalRule,
  featureRule,
  matcherFor,
  only,
  requiring,
  rule,
  textOf,
  textsOf,
  type Expected,
} from "./rule.ts";
import { compiled, compressed, equalTextRule, inOrderRule, substringRule, textRule } from "./text-rules.ts";
import { valuesText, valueText } from "./value-text.ts";
import { boxed } from "../../support/values.ts";

/** Also serves the factories of `CoreMatchers` and of each matcher's own class. */
export class Matchers {
  private constructor() {}

  static is(expected: Expected): HamcrestMatcher {
    const matcher = matcherFor(expected);
    return rule(() => `is ${textOf(matcher)}`, delegating(matcher));
  }

  static not(expected: Expected): HamcrestMatcher {
    const matcher = matcherFor(expected);
    return rule(
      () => `not ${textOf(matcher)}`,
      requiring((item) => !matcher.matches(item)),
    );
  }

  static equalTo(expected: unknown): HamcrestMatcher {
    return equalRule(boxed(expected));
  }

  static equalToObject(expected: unknown): HamcrestMatcher {
    return equalRule(expected);
  }

  static sameInstance(expected: unknown): HamcrestMatcher {
    return rule(
      () => `sameInstance(${valueText(expected)})`,
      requiring((item) => item === expected),
    );
  }

  static theInstance(expected: unknown): HamcrestMatcher {
    return Matchers.sameInstance(expected);
  }

  static nullValue(_type?: Class<unknown>): HamcrestMatcher {
    return rule(
      () => "null",
      requiring((item) => item === null),
    );
  }

  static notNullValue(_type?: Class<unknown>): HamcrestMatcher {
    return Matchers.not(Matchers.nullValue());
  }

  static anything(description: string = "ANYTHING"): HamcrestMatcher {
    return rule(
      () => description,
      () => undefined,
    );
  }

  static instanceOf(type: Class<unknown>): HamcrestMatcher {
    return instanceRule(type);
  }

  static any(type: Class<unknown>): HamcrestMatcher {
    return instanceRule(type);
  }

  static isA(type: Class<unknown>): HamcrestMatcher {
    return Matchers.is(instanceRule(type));
  }

  static allOf(...matchers: HamcrestMatcher[]): HamcrestMatcher {
    return allRule(matchers);
  }

  static allOf_Iterable(matchers: JavaIterable<HamcrestMatcher>): HamcrestMatcher {
    return allRule([...matchers]);
  }

  static anyOf(...matchers: HamcrestMatcher[]): AnyOf<never> {
    return new AnyOf(matchers);
  }

  static anyOf_Iterable(matchers: JavaIterable<HamcrestMatcher>): AnyOf<never> {
    return new AnyOf(matchers);
  }

  static both(matcher: HamcrestMatcher): CombinableMatcherCombinableBothMatcher<never> {
    return new CombinableMatcherCombinableBothMatcher(matcher);
  }

  static either(matcher: HamcrestMatcher): CombinableMatcherCombinableEitherMatcher<never> {
    return new CombinableMatcherCombinableEitherMatcher(matcher);
  }

  static describedAs(template: string, matcher: HamcrestMatcher, ...values: unknown[]): HamcrestMatcher {
    return rule(
      () => template.replace(/%(\d+)/g, (_, index: string) => valueText(values[Number(index)])),
      delegating(matcher),
    );
  }

  static hasToString(expected: string | HamcrestMatcher): HamcrestMatcher {
    return featureRule((item) => item !== null, "with toString()", "toString()", stringOf, expected);
  }

  static typeCompatibleWith(base: Class<unknown>): HamcrestMatcher {
    return rule(
      () => `type < ${base.getName()}`,
      only(
        (item) => item instanceof Class,
        requiring<Class<unknown>>(
          (type) => base.isAssignableFrom(type),
          (type) => valueText(type.getName()),
        ),
      ),
    );
  }

  static in(values: Collection<unknown> | unknown[]): HamcrestMatcher {
    const all = Array.isArray(values) ? Arrays.asList_ObjectArray(values) : values;
    return rule(
      () => `one of {${valuesText(all)}}`,
      requiring((item) => all.contains(item)),
    );
  }

  static isIn(values: Collection<unknown> | unknown[]): HamcrestMatcher {
    return Matchers.in(values);
  }

  static oneOf(...values: unknown[]): HamcrestMatcher {
    return Matchers.in(values);
  }

  static isOneOf(...values: unknown[]): HamcrestMatcher {
    return Matchers.in(values);
  }

  static comparesEqualTo(value: unknown): HamcrestMatcher {
    return orderRule(boxed(value), 0);
  }

  static greaterThan(value: unknown): HamcrestMatcher {
    return orderRule(boxed(value), 1);
  }

  static greaterThanOrEqualTo(value: unknown): HamcrestMatcher {
    return orderRule(boxed(value), 0, 1);
  }

  static lessThan(value: unknown): HamcrestMatcher {
    return orderRule(boxed(value), -1);
  }

  static lessThanOrEqualTo(value: unknown): HamcrestMatcher {
    return orderRule(boxed(value), -1, 0);
  }

  static closeTo(operand: double | BigDecimal, error: double | BigDecimal): HamcrestMatcher {
    return closeRule(operand, error);
  }

  static notANumber(): HamcrestMatcher {
    return rule(
      () => "a double value of NaN",
      only(
        (item) => item instanceof Double,
        requiring<Double>((item) => item.isNaN()),
      ),
    );
  }

  static containsString(part: string | null): HamcrestMatcher {
    return substringRule("containing", part, (item, wanted) => item.includes(wanted));
  }

  static containsStringIgnoringCase(part: string | null): HamcrestMatcher {
    return substringRule("containing", part, (item, wanted) => item.includes(wanted), true);
  }

  static startsWith(part: string | null): HamcrestMatcher {
    return substringRule("starting with", part, (item, wanted) => item.startsWith(wanted));
  }

  static startsWithIgnoringCase(part: string | null): HamcrestMatcher {
    return substringRule("starting with", part, (item, wanted) => item.startsWith(wanted), true);
  }

  static endsWith(part: string | null): HamcrestMatcher {
    return substringRule("ending with", part, (item, wanted) => item.endsWith(wanted));
  }

  static endsWithIgnoringCase(part: string | null): HamcrestMatcher {
    return substringRule("ending with", part, (item, wanted) => item.endsWith(wanted), true);
  }

  static equalToIgnoringCase(expected: string | null): HamcrestMatcher {
    return equalTextRule(expected, "ignoring case", equalsIgnoreCase);
  }

  static equalToCompressingWhiteSpace(expected: string | null): HamcrestMatcher {
    return equalTextRule(
      expected,
      "compressing white space",
      (item, wanted) => compressed(item) === compressed(wanted),
    );
  }

  static equalToIgnoringWhiteSpace(expected: string | null): HamcrestMatcher {
    return Matchers.equalToCompressingWhiteSpace(expected);
  }

  static emptyString(): HamcrestMatcher {
    return textRule(
      () => "an empty string",
      (item) => item === "",
    );
  }

  static isEmptyString(): HamcrestMatcher {
    return Matchers.emptyString();
  }

  static emptyOrNullString(): HamcrestMatcher {
    return anyRule([Matchers.nullValue(), Matchers.emptyString()]);
  }

  static isEmptyOrNullString(): HamcrestMatcher {
    return Matchers.emptyOrNullString();
  }

  static blankString(): HamcrestMatcher {
    return textRule(
      () => "a blank string",
      (item) => /^[ \t-\r]*$/.test(item),
    );
  }

  static blankOrNullString(): HamcrestMatcher {
    return anyRule([Matchers.nullValue(), Matchers.blankString()]);
  }

  static matchesPattern(regex: Pattern | string): HamcrestMatcher {
    const pattern = compiled(regex);
    return textRule(
      () => `a string matching the pattern '${pattern}'`,
      (item) => pattern.matcher(item).matches(),
    );
  }

  static matchesRegex(regex: Pattern | string): HamcrestMatcher {
    const pattern = compiled(regex);
    return textRule(
      () => `a string matching the pattern ${valueText(pattern)}`,
      (item) => pattern.matcher(item).matches(),
      (item) => `the string was ${valueText(item)}`,
    );
  }

  static stringContainsInOrder(...parts: string[]): HamcrestMatcher {
    return inOrderRule(parts);
  }

  static stringContainsInOrder_Iterable(parts: JavaIterable<string>): HamcrestMatcher {
    return inOrderRule([...parts]);
  }

  static hasLength(length: int | HamcrestMatcher): HamcrestMatcher {
    return featureRule(
      (item) => isInstance(item, CharSequence),
      "a CharSequence with length",
      "length",
      (text) => stringOf(text).length,
      length,
    );
  }

  static hasItem(expected: Expected): HamcrestMatcher {
    const matcher = matcherFor(expected);
    return iterableRule(() => `a collection containing ${textOf(matcher)}`, someItem(matcher));
  }

  static hasItems(...expected: Expected[]): HamcrestMatcher {
    return allRule(expected.map(Matchers.hasItem));
  }

  static everyItem(matcher: HamcrestMatcher): HamcrestMatcher {
    return iterableRule(() => `every item is ${textOf(matcher)}`, eachItem(matcher));
  }

  static hasItemInArray(expected: Expected): HamcrestMatcher {
    const matcher = matcherFor(expected);
    return arrayRule(() => `an array containing ${textOf(matcher)}`, someItem(matcher));
  }

  static contains(...expected: Expected[]): HamcrestMatcher {
    const matchers = expected.map(matcherFor);
    return iterableRule(() => `iterable containing [${textsOf(matchers)}]`, inOrder(matchers));
  }

  static contains_List(matchers: List<HamcrestMatcher>): HamcrestMatcher {
    return Matchers.contains(...matchers);
  }

  static containsInAnyOrder(...expected: Expected[]): HamcrestMatcher {
    const matchers = expected.map(matcherFor);
    return iterableRule(() => `iterable with items [${textsOf(matchers)}] in any order`, inAnyOrder(matchers));
  }

  static containsInAnyOrder_Collection(matchers: Collection<HamcrestMatcher>): HamcrestMatcher {
    return Matchers.containsInAnyOrder(...matchers);
  }

  static containsInRelativeOrder(...expected: Expected[]): HamcrestMatcher {
    const matchers = expected.map(matcherFor);
    return iterableRule(
      () => `iterable containing [${textsOf(matchers)}] in relative order`,
      inRelativeOrder(matchers),
    );
  }

  static containsInRelativeOrder_List(matchers: List<HamcrestMatcher>): HamcrestMatcher {
    return Matchers.containsInRelativeOrder(...matchers);
  }

  static arrayContaining(...expected: Expected[]): HamcrestMatcher {
    const matchers = expected.map(matcherFor);
    return arrayRule(() => `[${textsOf(matchers)}] `, inOrder(matchers));
  }

  static arrayContaining_List(matchers: List<HamcrestMatcher>): HamcrestMatcher {
    return Matchers.arrayContaining(...matchers);
  }

  static arrayContainingInAnyOrder(...expected: Expected[]): HamcrestMatcher {
    const matchers = expected.map(matcherFor);
    return arrayRule(() => `[${textsOf(matchers)}] in any order`, inAnyOrder(matchers));
  }

  static arrayContainingInAnyOrder_Collection(matchers: Collection<HamcrestMatcher>): HamcrestMatcher {
    return Matchers.arrayContainingInAnyOrder(...matchers);
  }

  static hasSize(size: int | HamcrestMatcher): HamcrestMatcher {
    return featureRule<Collection<unknown>>(
      isCollection,
      "a collection with size",
      "collection size",
      (items) => items.size(),
      size,
    );
  }

  static iterableWithSize(size: int | HamcrestMatcher): HamcrestMatcher {
    return featureRule<Iterable<unknown>>(
      isIterable,
      "an iterable with size",
      "iterable size",
      (items) => [...items].length,
      size,
    );
  }

  static arrayWithSize(size: int | HamcrestMatcher): HamcrestMatcher {
    return featureRule<unknown[]>(isObjectArray, "an array with size", "array size", (items) => items.length, size);
  }

  static aMapWithSize(size: int | HamcrestMatcher): HamcrestMatcher {
    return featureRule<JavaMap<unknown, unknown>>(isMap, "a map with size", "map size", (map) => map.size(), size);
  }

  static empty(): HamcrestMatcher {
    return rule(
      () => "an empty collection",
      only(
        isCollection,
        requiring<Collection<unknown>>((items) => items.isEmpty(), valueText),
      ),
    );
  }

  static emptyCollectionOf(_type: Class<unknown>): HamcrestMatcher {
    return Matchers.empty();
  }

  static emptyIterable(): HamcrestMatcher {
    return rule(
      () => "an empty iterable",
      only(
        isIterable,
        requiring<JavaIterable<unknown>>(
          (items) => !items.iterator().hasNext(),
          (items) => `[${valuesText(items, ",")}]`,
        ),
      ),
    );
  }

  static emptyIterableOf(_type: Class<unknown>): HamcrestMatcher {
    return Matchers.emptyIterable();
  }

  static emptyArray(): HamcrestMatcher {
    return Matchers.describedAs("an empty array", Matchers.arrayWithSize(0));
  }

  static anEmptyMap(): HamcrestMatcher {
    return Matchers.aMapWithSize(0);
  }

  static hasEntry(key: Expected, value: Expected): HamcrestMatcher {
    return entryRule(matcherFor(key), matcherFor(value));
  }

  static hasKey(key: Expected): HamcrestMatcher {
    return entryRule(matcherFor(key), Matchers.anything());
  }

  static hasValue(value: Expected): HamcrestMatcher {
    return entryRule(Matchers.anything(), matcherFor(value));
  }
}

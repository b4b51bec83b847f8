import {
  AssertionError,
  compareTo,
  getClass,
  hashCode,
  IllegalArgumentException,
  Predicate,
  stringOf,
  Throwable,
  type Class,
  type Comparable,
  type int,
  type JavaFunctionLike,
  type List,
  type PredicateLike,
} from "../../../../../runtime/index.ts";
import type { IterableAssert } from "./iterable-assert.ts";
import {
  areEqual,
  extract,
  failureOf,
  formatted,
  isAmong,
  listOf,
  type Requirement,
  type Value,
  type Values,
} from "./values.ts";
import { differenceOf, message, show, traceOf } from "../representation.ts";
import { AssertionFailedError } from "../../../opentest4j/AssertionFailedError.ts";
import { boxedAs } from "../../../../support/elements.ts";
import { boxed } from "../../../../support/values.ts";

const MATCHES_ADVICE = `

You can use 'matches(Predicate p, String description)' to have a better error message
For example:
  assertThat(player).matches(p -> p.isRookie(), "is rookie");
will give an error message looking like:

Expecting actual:
  player
to match 'is rookie' predicate`;

/** What can be asked of any value. A bare number among the arguments has the type of the actual value. */
export class AbstractAssert<T> {
  readonly $actual: T;
  $description: string = "";
  $failMessage: string | undefined;

  constructor(actual: T) {
    this.$actual = actual;
  }

  as(description: string, ...args: unknown[]): this {
    this.$description = formatted(description, args);
    return this;
  }

  describedAs(description: string, ...args: unknown[]): this {
    return this.as(description, ...args);
  }

  withFailMessage(text: string, ...args: unknown[]): this {
    this.$failMessage = formatted(text, args);
    return this;
  }

  overridingErrorMessage(text: string, ...args: unknown[]): this {
    return this.withFailMessage(text, ...args);
  }

  isEqualTo(expected: Value): this {
    const wanted = this.$box(expected);
    return this.$checkEqual(areEqual(this.$actual, wanted), wanted);
  }

  isNotEqualTo(other: Value): this {
    return this.$relate(!areEqual(this.$actual, this.$box(other)), "not to be equal to", other);
  }

  isNull(): this {
    return this.$checkEqual(this.$actual === null, null);
  }

  isNotNull(): this {
    return this.$check(this.$actual !== null, () => "\nExpecting actual not to be null");
  }

  isSameAs(expected: unknown): this {
    return this.$check(
      this.$actual === expected,
      () => message`\nExpecting actual:\n  ${this.$actual}\nand:\n  ${expected}\nto refer to the same object`,
    );
  }

  isNotSameAs(other: unknown): this {
    return this.$check(this.$actual !== other, () => message`\nExpected not same: ${other}`);
  }

  isIn(...values: unknown[]): this {
    return this.$relate(isAmong(this.$actual, values), "to be in", values);
  }

  isIn_Iterable(values: Values): this {
    return this.isIn(...values);
  }

  isNotIn(...values: unknown[]): this {
    return this.$relate(!isAmong(this.$actual, values), "not to be in", values);
  }

  isNotIn_Iterable(values: Values): this {
    return this.isNotIn(...values);
  }

  isInstanceOf(type: Class<unknown>): this {
    const actual = this.$present();
    return this.$check(type.isInstance(actual), () =>
      actual instanceof Throwable
        ? `\nExpecting actual throwable to be an instance of:\n  ${show(type)}\nbut was:\n  ${traceOf(actual)}`
        : message`\nExpecting actual:\n  ${this.$actual}\nto be an instance of:\n  ${type}\nbut was instance of:\n  ${getClass(actual)}`,
    );
  }

  isExactlyInstanceOf(type: Class<unknown>): this {
    const actual = this.$present();
    return this.$check(getClass(actual) === type, () =>
      actual instanceof Throwable
        ? `\nExpecting actual throwable to be exactly an instance of:\n  ${show(type)}\nbut was:\n  ${traceOf(actual)}`
        : message`\nExpecting actual:\n  ${this.$actual}\nto be exactly an instance of:\n  ${type}\nbut was an instance of:\n  ${getClass(actual)}`,
    );
  }

  isNotInstanceOf(type: Class<unknown>): this {
    return this.$check(
      !type.isInstance(this.$present()),
      () => message`\nExpecting actual:\n  ${this.$actual}\nnot to be an instance of: ${type}`,
    );
  }

  hasToString(expected: string): this {
    const text = stringOf(this.$present());
    return this.$check(
      text === expected,
      () => message`\nExpecting actual's toString() to return:\n  ${expected}\nbut was:\n  ${text}`,
    );
  }

  hasSameHashCodeAs(other: unknown): this {
    return this.$check(
      hashCode(this.$present()) === hashCode(other),
      () =>
        message`\nExpecting\n  ${this.$actual}\nto have the same hash code as:\n  ${other}\n` +
        `but actual hash code is\n  ${hashCode(this.$actual)}\nwhile expected hash code was:\n  ${hashCode(other)}`,
    );
  }

  matches(predicate: PredicateLike<T>, description?: string): this {
    const wanted = description === undefined ? `given predicate.${MATCHES_ADVICE}` : `'${description}' predicate.`;
    return this.$check(
      Predicate.lambda(predicate).test(this.$actual),
      () => message`\nExpecting actual:\n  ${this.$actual}\nto match ` + wanted,
    );
  }

  satisfies(...requirements: Requirement<T>[]): this {
    const failures = requirements.flatMap((each) => failureOf(each, this.$actual) ?? []);
    return this.$check(failures.length === 0, () => {
      const count = failures.length === 1 ? "assertion" : `${failures.length} assertions`;
      return `\nThe following ${count} failed:\n${failures.map((each, i) => `${i + 1}) ${each.getMessage()}\n`).join("")}`;
    });
  }

  returns<R>(expected: R, from: JavaFunctionLike<T, R>): this {
    this.extracting_Function(from).isEqualTo(expected);
    return this;
  }

  /** A group's own `extracting` goes through its elements, so this has a second name for a value that may be one. */
  extracting_Function<R>(extractor: JavaFunctionLike<T, R>): ObjectAssert<R> {
    return this.$passOn(new ObjectAssert(extract(extractor, this.$present())));
  }

  extracting_FunctionArray(...extractors: JavaFunctionLike<T, unknown>[]): IterableAssert<unknown> {
    return this.$passOn(ObjectAssert.$forList(listOf(extractors.map((each) => extract(each, this.$present())))));
  }

  isLessThan(other: Value): this {
    return this.$relate(this.$compare(other) < 0, "to be less than", other, " ");
  }

  isLessThanOrEqualTo(other: Value): this {
    return this.$relate(this.$compare(other) <= 0, "to be less than or equal to", other, " ");
  }

  isGreaterThan(other: Value): this {
    return this.$relate(this.$compare(other) > 0, "to be greater than", other);
  }

  isGreaterThanOrEqualTo(other: Value): this {
    return this.$relate(this.$compare(other) >= 0, "to be greater than or equal to", other);
  }

  isEqualByComparingTo(expected: Value): this {
    return this.$checkEqual(this.$compare(expected) === 0, this.$box(expected));
  }

  isBetween(start: Value, end: Value): this {
    return this.$between(this.$box(start), this.$box(end), false);
  }

  isStrictlyBetween(start: Value, end: Value): this {
    return this.$between(this.$box(start), this.$box(end), true);
  }

  $between(start: unknown, end: unknown, isStrict: boolean): this {
    this.$present();
    const least = isStrict ? 1 : 0;
    if (compareTo(end as Comparable<unknown>, start) < least) {
      throw new IllegalArgumentException(
        `The end value <${stringOf(end)}> must not be less than${isStrict ? " or equal to" : ""} the start value <${stringOf(start)}>!`,
      );
    }
    return this.$check(
      this.$compare(start) >= least && this.$compare(end) <= -least,
      () =>
        message`\nExpecting actual:\n  ${this.$actual}\nto be between:\n  ` +
        (isStrict ? message`]${start}, ${end}[\n` : message`[${start}, ${end}]\n`),
    );
  }

  $compare(other: unknown): int {
    return compareTo(this.$present() as unknown as Comparable<unknown>, this.$box(other));
  }

  $box(value: unknown): unknown {
    if (boxed(value) === value) return value;
    const name = getClass(this.$present()).getSimpleName();
    return boxedAs(value, name === "Character" ? "char" : name.toLowerCase());
  }

  $present(): NonNullable<T> {
    return this.isNotNull().$actual!;
  }

  $text(text: string): string {
    return (this.$description === "" ? "" : `[${this.$description}] `) + (this.$failMessage ?? text);
  }

  $check(holds: boolean, failure: () => string): this {
    if (!holds) throw new AssertionError(this.$text(failure()));
    return this;
  }

  $checkEqual(holds: boolean, expected: unknown, failure = (): string => differenceOf(this.$actual, expected)): this {
    if (holds) return this;
    if (this.$failMessage !== undefined) return this.$check(false, failure);
    throw new AssertionFailedError(this.$text(failure()), show(expected), show(this.$actual));
  }

  $relate(holds: boolean, relation: string, other: unknown, ending: string = "\n"): this {
    return this.$check(
      holds,
      () => message`\nExpecting actual:\n  ${this.$actual}\n` + `${relation}:\n  ${show(this.$box(other))}${ending}`,
    );
  }

  /** The next assertion of a chain keeps the description and message. */
  $passOn<A extends AbstractAssert<unknown>>(next: A, description: string = this.$description): A {
    next.$description = description;
    next.$failMessage = this.$failMessage;
    return next;
  }
}

export class ObjectAssert<T> extends AbstractAssert<T> {
  /** Set by `assert-for.ts`, since that class extends one of this module. */
  static $forList: (list: List<unknown>) => IterableAssert<unknown>;

  extracting<R>(extractor: JavaFunctionLike<T, R>): ObjectAssert<R>;
  extracting(...extractors: JavaFunctionLike<T, unknown>[]): IterableAssert<unknown>;
  extracting(...extractors: JavaFunctionLike<T, unknown>[]): unknown {
    return extractors.length === 1
      ? this.extracting_Function(extractors[0])
      : this.extracting_FunctionArray(...extractors);
  }
}

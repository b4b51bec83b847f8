import {
  CharSequence,
  equalsIgnoreCase,
  IllegalArgumentException,
  isBlank,
  isInstance,
  Locale,
  Pattern,
  stringOf,
  toLowerCase,
  type int,
  type Matcher,
  type PredicateLike,
} from "../../../../../runtime/index.ts";
import { SizedAssert } from "./sized-assert.ts";
import { distinct, type Text, type Value } from "./values.ts";
import { message } from "../representation.ts";

export class TextAssert<T extends Text = string> extends SizedAssert<T> {
  override isEqualTo(expected: Value | string | null): this {
    return super.isEqualTo(expected);
  }

  override isLessThan(other: Value | string): this {
    return super.isLessThan(other);
  }

  override isLessThanOrEqualTo(other: Value | string): this {
    return super.isLessThanOrEqualTo(other);
  }

  override isGreaterThan(other: Value | string): this {
    return super.isGreaterThan(other);
  }

  override isGreaterThanOrEqualTo(other: Value | string): this {
    return super.isGreaterThanOrEqualTo(other);
  }

  isBlank(): this {
    return this.$check(
      this.$actual === null || isBlank(this.$string()),
      () => message`\nExpecting blank but was: ${this.$actual}`,
    );
  }

  isNotBlank(): this {
    return this.$check(
      this.$actual !== null && !isBlank(this.$string()),
      () => message`\nExpecting not blank but was: ${this.$actual}`,
    );
  }

  contains(...parts: Text[]): this {
    const missing = this.$parts(parts, false);
    if (parts.length === 1) return this.$relate(missing.length === 0, "to contain", parts[0], " ");
    return this.$relate(missing.length === 0, "to contain", parts, message`\nbut could not find:\n  ${missing}\n `);
  }

  doesNotContain(...parts: Text[]): this {
    const found = this.$parts(parts, true);
    if (parts.length === 1) return this.$relate(found.length === 0, "not to contain", parts[0]);
    return this.$relate(found.length === 0, "not to contain", parts, message`\nbut found:\n  ${found}\n`);
  }

  containsIgnoringCase(part: Text): this {
    const folded = (text: string): string => toLowerCase(text, Locale.ROOT);
    return this.$relate(
      folded(this.$string()).includes(folded(part.toString())),
      "to contain",
      part,
      "\n (ignoring case)",
    );
  }

  startsWith(prefix: Text): this {
    return this.$relate(this.$string().startsWith(prefix.toString()), "to start with", prefix);
  }

  endsWith(suffix: Text): this {
    return this.$relate(this.$string().endsWith(suffix.toString()), "to end with", suffix);
  }

  doesNotStartWith(prefix: Text): this {
    return this.$relate(!this.$string().startsWith(prefix.toString()), "not to start with", prefix);
  }

  doesNotEndWith(suffix: Text): this {
    return this.$relate(!this.$string().endsWith(suffix.toString()), "not to end with", suffix);
  }

  override matches(regex: Text | Pattern | PredicateLike<T>, description?: string): this {
    if (!(regex instanceof Pattern || isInstance(regex, CharSequence)))
      return super.matches(regex as PredicateLike<T>, description);
    return this.$relate(this.$matcher(regex as Text | Pattern).matches(), "to match pattern", stringOf(regex), "");
  }

  doesNotMatch(regex: Text | Pattern): this {
    return this.$relate(!this.$matcher(regex).matches(), "not to match pattern", stringOf(regex), "");
  }

  containsPattern(regex: Text | Pattern): this {
    return this.$relate(this.$matcher(regex).find(), "to contain pattern", stringOf(regex), "");
  }

  isEqualToIgnoringCase(expected: Text | null): this {
    const holds =
      this.$actual === null ? expected === null : equalsIgnoreCase(this.$string(), expected?.toString() ?? null);
    return this.$checkEqual(
      holds,
      expected,
      () => message`\nexpected: ${expected}\n but was: ${this.$actual}\nignoring case considerations`,
    );
  }

  isEqualToIgnoringWhitespace(expected: Text): this {
    const packed = (text: Text): string =>
      text
        .toString()
        .split("")
        .filter((unit) => !isBlank(unit))
        .join("");
    return this.$relate(
      packed(this.$string()) === packed(expected),
      "to be equal to",
      expected,
      "\nwhen ignoring whitespace differences",
    );
  }

  $size(): int {
    return this.$string().length;
  }

  $string(): string {
    return this.$present().toString();
  }

  $matcher(regex: Text | Pattern): Matcher {
    return (regex instanceof Pattern ? regex : Pattern.compile(regex.toString())).matcher(this.$string());
  }

  $parts(parts: readonly Text[], arePresent: boolean): unknown[] {
    const text = this.$string();
    if (parts.length === 0) throw new IllegalArgumentException("The array of values to look for should not be empty");
    return distinct(parts.filter((part) => text.includes(part.toString()) === arePresent));
  }
}

import type { int } from "../../../../../runtime/index.ts";
import { AbstractAssert } from "./abstract-assert.ts";
import type { Values } from "./values.ts";
import { message, show } from "../representation.ts";
import { boxed } from "../../../../support/values.ts";

/** What text, groups and maps have in common. */
export abstract class SizedAssert<T> extends AbstractAssert<T> {
  abstract $size(): int;

  isEmpty(): this {
    return this.$check(this.$size() === 0, () => message`\nExpecting empty but was: ${this.$actual}`);
  }

  isNotEmpty(): this {
    return this.$check(this.$size() > 0, () => "\nExpecting actual not to be empty");
  }

  isNullOrEmpty(): this {
    return this.$check(
      this.$actual === null || this.$size() === 0,
      () => message`\nExpecting null or empty but was: ${this.$actual}`,
    );
  }

  hasSize(expected: int): this {
    return this.$check(
      this.$size() === expected,
      () => `\nExpected size: ${expected} but was: ${this.$size()} in:\n${show(this.$actual)}`,
    );
  }

  hasSizeGreaterThan(bound: int): this {
    return this.$checkSize(this.$size() > bound, `greater than ${bound}`);
  }

  hasSizeGreaterThanOrEqualTo(bound: int): this {
    return this.$checkSize(this.$size() >= bound, `greater than or equal to ${bound}`);
  }

  hasSizeLessThan(bound: int): this {
    return this.$checkSize(this.$size() < bound, `less than ${bound}`);
  }

  hasSizeLessThanOrEqualTo(bound: int): this {
    return this.$checkSize(this.$size() <= bound, `less than or equal to ${bound}`);
  }

  hasSameSizeAs(other: Values): this {
    return this.$checkSameSize([...other].length, other);
  }

  $checkSameSize(size: int, other: unknown): this {
    return this.$check(
      this.$size() === size,
      () =>
        message`\nActual and expected should have same size but actual size is:\n  ${boxed(this.$size())}\nwhile expected size is:\n  ${boxed(size)}\nActual was:\n  ${this.$actual}\nExpected was:\n  ${other}`,
    );
  }

  $checkSize(holds: boolean, wanted: string): this {
    return this.$check(
      holds,
      () => `\nExpecting size of:\n  ${show(this.$actual)}\nto be ${wanted} but was ${this.$size()}`,
    );
  }
}

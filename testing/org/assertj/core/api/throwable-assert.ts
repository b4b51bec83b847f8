import {
  IllegalArgumentException,
  Pattern,
  stringOf,
  type Class,
  type Throwable,
} from "../../../../../runtime/index.ts";
import { AbstractAssert, ObjectAssert } from "./abstract-assert.ts";
import { distinct, formatted, type Text } from "./values.ts";
import { message, show, traceOf } from "../representation.ts";

export class ThrowableAssert<T extends Throwable = Throwable> extends ObjectAssert<T> {
  doesNotThrowAnyException(): void {
    this.$check(
      this.$actual === null,
      () => message`\nExpecting code not to raise a throwable but caught\n  ${traceOf(this.$actual)}`,
    );
  }

  hasMessage(text: string | null, ...args: unknown[]): this {
    const expected = text && formatted(text, args);
    return this.$checkMessage(
      (actual) => actual === expected,
      (actual) => message`\nExpecting message to be:\n  ${expected}\nbut was:\n  ${actual}`,
    );
  }

  hasMessageContaining(text: string, ...args: unknown[]): this {
    const part = formatted(text, args);
    return this.$checkMessage(
      (actual) => !!actual?.includes(part),
      (actual) => message`\nExpecting throwable message:\n  ${actual}\nto contain:\n  ${part}\nbut did not.`,
    );
  }

  hasMessageContainingAll(...parts: Text[]): this {
    if (parts.length === 0) throw new IllegalArgumentException("The array of values to look for should not be empty");
    if (parts.length === 1) return this.hasMessageContaining(parts[0].toString());
    const missingFrom = (actual: string | null): unknown[] =>
      distinct(parts.filter((part) => !actual?.includes(part.toString())));
    return this.$checkMessage(
      (actual) => missingFrom(actual).length === 0,
      (actual) =>
        message`\nExpecting throwable message:\n  ${actual}\nto contain:\n  ${parts}\nbut could not find:\n  ${missingFrom(actual)}`,
    );
  }

  hasMessageNotContaining(part: string): this {
    return this.$checkMessage(
      (actual) => !actual?.includes(part),
      (actual) => message`\nExpecting throwable message:\n  ${actual}\nnot to contain:\n  ${part}\nbut did:`,
    );
  }

  hasMessageMatching(regex: string | Pattern): this {
    const pattern = typeof regex === "string" ? Pattern.compile(regex) : regex;
    return this.$checkMessage(
      (actual) => actual !== null && pattern.matcher(actual).matches(),
      (actual) => message`\nExpecting message:\n  ${actual}\nto match regex:\n  ${stringOf(regex)}\nbut did not.`,
    );
  }

  hasMessageStartingWith(text: string, ...args: unknown[]): this {
    const [actual, prefix] = [this.$present().getMessage(), formatted(text, args)];
    this.$passOn(new AbstractAssert(actual)).$relate(!!actual?.startsWith(prefix), "to start with", prefix);
    return this;
  }

  hasMessageEndingWith(text: string, ...args: unknown[]): this {
    const [actual, suffix] = [this.$present().getMessage(), formatted(text, args)];
    this.$passOn(new AbstractAssert(actual)).$relate(!!actual?.endsWith(suffix), "to end with", suffix);
    return this;
  }

  hasNoCause(): this {
    const cause = this.$present().getCause();
    return this.$check(cause === null, () => `\nExpecting exception without cause, but cause was: ${show(cause)}`);
  }

  hasCauseInstanceOf(type: Class<unknown>): this {
    return this.$checkCause("cause", this.$present().getCause(), type, "\nThrowable that failed the check:\n\n");
  }

  hasRootCauseInstanceOf(type: Class<unknown>): this {
    return this.$checkCause("root cause", this.$rootCause(), type, "\n\nThrowable that failed the check:\n");
  }

  hasRootCauseMessage(text: string | null, ...args: unknown[]): this {
    const [root, expected] = [this.$rootCause(), text && formatted(text, args)];
    return this.$check(
      root?.getMessage() === expected,
      () =>
        message`\nExpecting a root cause with message:\n  ${expected}\n` +
        (root ? message`but message was:\n  ${root.getMessage()}.` : "but actual had no root cause.") +
        `\nThrowable that failed the check:\n\n${traceOf(this.$actual)}`,
    );
  }

  cause(): ThrowableAssert {
    return this.$next(this.$present().getCause());
  }

  rootCause(): ThrowableAssert {
    return this.$next(this.$rootCause());
  }

  $next(cause: Throwable | null): ThrowableAssert {
    this.$check(
      cause !== null,
      () => message`Expecting actual throwable to have a cause but it did not, actual was:\n${this.$actual}`,
    );
    return this.$passOn(new ThrowableAssert(cause!));
  }

  $rootCause(): Throwable | null {
    const chain: Throwable[] = [this.$present()];
    for (let next = chain[0].getCause(); next !== null && !chain.includes(next); next = next.getCause())
      chain.push(next);
    return chain.length > 1 ? chain[chain.length - 1] : null;
  }

  $checkMessage(test: (actual: string | null) => boolean, failure: (actual: string | null) => string): this {
    const actual = this.$present().getMessage();
    return this.$check(
      test(actual),
      () => `${failure(actual)}\n\nThrowable that failed the check:\n\n${traceOf(this.$actual)}`,
    );
  }

  $checkCause(role: string, cause: Throwable | null, type: Class<unknown>, heading: string): this {
    return this.$check(
      type.isInstance(cause),
      () =>
        `\nExpecting a throwable with ${role} being an instance of:\n  ${show(type)}\n` +
        (cause
          ? `but was an instance of:\n  ${show(cause.getClass())}${heading}`
          : "but current throwable has no cause.\nThrowable that failed the check:\n") +
        traceOf(this.$actual),
    );
  }
}

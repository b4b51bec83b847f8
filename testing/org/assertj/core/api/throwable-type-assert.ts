import type { Class, Throwable } from "../../../../../runtime/index.ts";
import { AbstractAssert } from "./abstract-assert.ts";
import { ThrowableAssert } from "./throwable-assert.ts";
import { thrownBy, type ThrowableAssertThrowingCallableLike } from "./throwing-callable.ts";

export class NotThrownAssert extends AbstractAssert<null> {
  isThrownBy(code: ThrowableAssertThrowingCallableLike): void {
    this.$passOn(new ThrowableAssert(thrownBy(code)!)).doesNotThrowAnyException();
  }
}

export class ThrowableTypeAssert<T extends Throwable> extends AbstractAssert<Class<T>> {
  isThrownBy(code: ThrowableAssertThrowingCallableLike): ThrownAssert<T> {
    return raised(this.$passOn(new ThrownAssert(thrownBy(code) as T))).isInstanceOf(this.$actual);
  }
}

export const raised = <A extends AbstractAssert<unknown>>(assertion: A): A =>
  assertion.$check(assertion.$actual !== null, () => "\nExpecting code to raise a throwable.");

export class ThrownAssert<T extends Throwable> extends ThrowableAssert<T> {
  withMessage(text: string, ...args: unknown[]): this {
    return this.hasMessage(text, ...args);
  }

  withMessageContaining(text: string, ...args: unknown[]): this {
    return this.hasMessageContaining(text, ...args);
  }

  withMessageStartingWith(text: string, ...args: unknown[]): this {
    return this.hasMessageStartingWith(text, ...args);
  }

  withMessageEndingWith(text: string, ...args: unknown[]): this {
    return this.hasMessageEndingWith(text, ...args);
  }

  withMessageMatching(regex: string): this {
    return this.hasMessageMatching(regex);
  }

  withMessageNotContaining(part: string): this {
    return this.hasMessageNotContaining(part);
  }

  withNoCause(): this {
    return this.hasNoCause();
  }

  withCauseInstanceOf(type: Class<unknown>): this {
    return this.hasCauseInstanceOf(type);
  }

  withRootCauseInstanceOf(type: Class<unknown>): this {
    return this.hasRootCauseInstanceOf(type);
  }
}

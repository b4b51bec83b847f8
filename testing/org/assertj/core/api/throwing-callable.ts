import {
  AssertionError,
  catchOnly,
  defineInterface,
  JavaInterface,
  lambda,
  RuntimeException,
  Throwable,
  type JavaObject,
} from "../../../../../runtime/index.ts";

export type ThrowableAssertThrowingCallableLike = ThrowableAssertThrowingCallable | (() => void);

export interface ThrowableAssertThrowingCallable extends JavaObject {
  call(): void;
}
export abstract class ThrowableAssertThrowingCallable extends JavaInterface {
  static lambda(call: ThrowableAssertThrowingCallableLike): ThrowableAssertThrowingCallable {
    return typeof call === "function" ? lambda(ThrowableAssertThrowingCallable, "call", call) : call;
  }
}
defineInterface(ThrowableAssertThrowingCallable, "org.assertj.core.api.ThrowableAssert$ThrowingCallable");

export function thrownBy(code: ThrowableAssertThrowingCallableLike): Throwable | null {
  try {
    ThrowableAssertThrowingCallable.lambda(code).call();
    return null;
  } catch (thrown) {
    return catchOnly(thrown, Throwable);
  }
}

/** Runs code that may throw a checked exception, for a caller that may not. */
export function unchecked<R>(code: () => R): R {
  try {
    return code();
  } catch (thrown) {
    const failure = catchOnly(thrown, Throwable);
    throw failure instanceof RuntimeException || failure instanceof AssertionError
      ? failure
      : new RuntimeException(failure);
  }
}

import { ArithmeticException } from "../java/lang/ArithmeticException.ts";
import { NegativeArraySizeException } from "../java/lang/NegativeArraySizeException.ts";
import { NullPointerException } from "../java/lang/NullPointerException.ts";
import { OutOfMemoryError } from "../java/lang/OutOfMemoryError.ts";
import { StackOverflowError } from "../java/lang/StackOverflowError.ts";
import { Throwable } from "../java/lang/Throwable.ts";

// Plain searches: compiling a regular expression can itself fail on a stack that is almost full.
/** How V8, SpiderMonkey and JavaScriptCore word each failure. A failed spread does not say which value it had. */
const nullAccess = ["properties of null", "is not iterable", "null is not", " is null", "Spread syntax requires"];
const stackOverflow = ["Maximum call stack size", "too much recursion"];
const exhaustion = [
  "Invalid array length",
  "Invalid typed array length",
  "Invalid string length",
  "allocation failed",
  "allocation size overflow",
  "maximum string size",
  "Out of memory",
  "length too large",
];
const zeroDivisor = ["Division by zero", "division by zero", "invalid divisor"];
/** Only V8 gives the length. */
const someNegativeLength = ["invalid array length", "length cannot be negative"];
const negativeLength = "Invalid typed array length: -";

const translations = new WeakMap<Error, Throwable>();

/** What a Java `catch` sees. An error that stands for no Java exception is returned as it is. */
export function caught(thrown: unknown): unknown {
  if (thrown instanceof Throwable) return thrown;
  if (thrown === null) return new NullPointerException();
  if (!(thrown instanceof Error)) return thrown;
  let exception = translations.get(thrown);
  if (exception === undefined) {
    exception = translate(thrown);
    if (exception === undefined) return thrown;
    exception.$trace = thrown;
    translations.set(thrown, exception);
  }
  return exception;
}

/** A `catch` clause for one class: what it sees, if that is an instance. Anything else is thrown on. */
export function catchOnly<T extends Throwable>(thrown: unknown, type: Function & { readonly prototype: T }): T {
  const exception = caught(thrown);
  if (exception instanceof type) return exception as T;
  throw exception;
}

/** Generated code skips `caught` for other classes than these, so the compiler's `ENGINE_EXCEPTIONS` must agree. */
function translate({ name, message }: Error): Throwable | undefined {
  const mentions = (phrase: string): boolean => message.includes(phrase);
  if (name === "TypeError") return nullAccess.some(mentions) ? new NullPointerException() : undefined;
  if (name !== "RangeError" && name !== "InternalError") return undefined;
  if (stackOverflow.some(mentions)) return new StackOverflowError();
  if (mentions(negativeLength)) return new NegativeArraySizeException(message.slice(negativeLength.length - 1));
  if (someNegativeLength.some(mentions)) return new NegativeArraySizeException();
  if (mentions("exceeds VM limit")) return new OutOfMemoryError(message);
  if (exhaustion.some(mentions)) return new OutOfMemoryError("Java heap space");
  return zeroDivisor.some(mentions) ? new ArithmeticException("/ by zero") : undefined;
}

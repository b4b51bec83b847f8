import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaError } from "./Error.ts";
import { Throwable } from "./Throwable.ts";

export class AssertionError extends JavaError {
  constructor();
  constructor(detail: unknown);
  constructor(detail: boolean | int | long);
  constructor(message: string | null, cause: Throwable | null);
  constructor(detail?: unknown, cause?: Throwable | null) {
    if (cause !== undefined) super(detail as string | null, cause);
    else super(detail === undefined ? null : stringOf(detail), detail instanceof Throwable ? detail : undefined);
  }

  static new_char(detail: char): AssertionError {
    return new AssertionError(String.fromCharCode(detail));
  }

  static new_float(detail: float): AssertionError {
    return new AssertionError(floatToString(detail));
  }

  static new_double(detail: double): AssertionError {
    return new AssertionError(doubleToString(detail));
  }
}
defineClass(AssertionError, "java.lang.AssertionError");

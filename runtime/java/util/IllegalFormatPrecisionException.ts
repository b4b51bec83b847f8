import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class IllegalFormatPrecisionException extends later(() => IllegalFormatException) {
  private readonly $precision: int;

  constructor(precision: int) {
    super(`${precision}`);
    this.$precision = precision;
  }

  getPrecision(): int {
    return this.$precision;
  }
}
defineClass(IllegalFormatPrecisionException, "java.util.IllegalFormatPrecisionException");

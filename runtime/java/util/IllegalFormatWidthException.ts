import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class IllegalFormatWidthException extends later(() => IllegalFormatException) {
  private readonly $width: int;

  constructor(width: int) {
    super(`${width}`);
    this.$width = width;
  }

  getWidth(): int {
    return this.$width;
  }
}
defineClass(IllegalFormatWidthException, "java.util.IllegalFormatWidthException");

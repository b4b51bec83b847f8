import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Exception } from "../lang/Exception.ts";

export class ParseException extends Exception {
  private readonly $errorOffset: int;

  constructor(message: string | null, errorOffset: int) {
    super(message);
    this.$errorOffset = errorOffset;
  }

  getErrorOffset(): int {
    return this.$errorOffset;
  }
}
defineClass(ParseException, "java.text.ParseException");

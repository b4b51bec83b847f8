import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";

export class IllformedLocaleException extends RuntimeException {
  private readonly $errorIndex: int;

  constructor(message: string | null = null, errorIndex: int = -1) {
    super(errorIndex < 0 ? message : `${message} [at index ${errorIndex}]`);
    this.$errorIndex = errorIndex;
  }

  getErrorIndex(): int {
    return this.$errorIndex;
  }
}
defineClass(IllformedLocaleException, "java.util.IllformedLocaleException");

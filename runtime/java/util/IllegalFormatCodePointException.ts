import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class IllegalFormatCodePointException extends later(() => IllegalFormatException) {
  private readonly $codePoint: int;

  constructor(codePoint: int) {
    super(`Code point = 0x${(codePoint >>> 0).toString(16)}`);
    this.$codePoint = codePoint;
  }

  getCodePoint(): int {
    return this.$codePoint;
  }
}
defineClass(IllegalFormatCodePointException, "java.util.IllegalFormatCodePointException");

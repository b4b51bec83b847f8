import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char } from "../../core/primitives.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class FormatFlagsConversionMismatchException extends later(() => IllegalFormatException) {
  private readonly $flags: string;
  private readonly $conversion: char;

  constructor(flags: string, conversion: char) {
    super(`Conversion = ${String.fromCharCode(conversion)}, Flags = ${flags}`);
    this.$flags = nonNull(flags);
    this.$conversion = conversion;
  }

  getFlags(): string {
    return this.$flags;
  }

  getConversion(): char {
    return this.$conversion;
  }
}
defineClass(FormatFlagsConversionMismatchException, "java.util.FormatFlagsConversionMismatchException");

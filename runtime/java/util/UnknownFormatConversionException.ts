import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class UnknownFormatConversionException extends later(() => IllegalFormatException) {
  private readonly $conversion: string;

  constructor(conversion: string) {
    super(`Conversion = '${conversion}'`);
    this.$conversion = nonNull(conversion);
  }

  getConversion(): string {
    return this.$conversion;
  }
}
defineClass(UnknownFormatConversionException, "java.util.UnknownFormatConversionException");

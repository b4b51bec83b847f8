import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char } from "../../core/primitives.ts";
import type { Class } from "../lang/Class.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class IllegalFormatConversionException extends later(() => IllegalFormatException) {
  private readonly $conversion: char;
  private readonly $argumentClass: Class<unknown>;

  constructor(conversion: char, argumentClass: Class<unknown>) {
    super(`${String.fromCharCode(conversion)} != ${argumentClass.getName()}`);
    this.$conversion = conversion;
    this.$argumentClass = nonNull(argumentClass);
  }

  getConversion(): char {
    return this.$conversion;
  }

  getArgumentClass(): Class<unknown> {
    return this.$argumentClass;
  }
}
defineClass(IllegalFormatConversionException, "java.util.IllegalFormatConversionException");

import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class DuplicateFormatFlagsException extends later(() => IllegalFormatException) {
  private readonly $flags: string;

  constructor(flags: string) {
    super(`Flags = '${flags}'`);
    this.$flags = nonNull(flags);
  }

  getFlags(): string {
    return this.$flags;
  }
}
defineClass(DuplicateFormatFlagsException, "java.util.DuplicateFormatFlagsException");

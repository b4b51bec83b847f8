import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class MissingFormatArgumentException extends later(() => IllegalFormatException) {
  private readonly $specifier: string;

  constructor(specifier: string) {
    super(`Format specifier '${specifier}'`);
    this.$specifier = nonNull(specifier);
  }

  getFormatSpecifier(): string {
    return this.$specifier;
  }
}
defineClass(MissingFormatArgumentException, "java.util.MissingFormatArgumentException");

import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";

export class MissingFormatWidthException extends later(() => IllegalFormatException) {
  private readonly $specifier: string;

  constructor(specifier: string) {
    super(specifier);
    this.$specifier = nonNull(specifier);
  }

  getFormatSpecifier(): string {
    return this.$specifier;
  }
}
defineClass(MissingFormatWidthException, "java.util.MissingFormatWidthException");

import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

export class InvalidPathException extends IllegalArgumentException {
  private readonly $input: string;
  private readonly $reason: string;
  private readonly $index: int;

  constructor(input: string, reason: string, index: int = -1) {
    super(`${nonNull(reason)}${index < 0 ? "" : ` at index ${index}`}: ${nonNull(input)}`);
    if (index < -1) throw new IllegalArgumentException();
    this.$input = input;
    this.$reason = reason;
    this.$index = index;
  }

  getInput(): string {
    return this.$input;
  }

  getReason(): string {
    return this.$reason;
  }

  getIndex(): int {
    return this.$index;
  }
}
defineClass(InvalidPathException, "java.nio.file.InvalidPathException");

import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { trimControls } from "../lang/code-units.ts";
import { Exception } from "../lang/Exception.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

export class URISyntaxException extends Exception {
  private readonly $input: string;
  private readonly $index: int;

  constructor(input: string, reason: string, index: int = -1) {
    super(nonNull(reason));
    this.$input = nonNull(input);
    if (index < -1) throw new IllegalArgumentException();
    this.$index = index;
  }

  getInput(): string {
    return this.$input;
  }

  getReason(): string {
    return super.getMessage()!;
  }

  getIndex(): int {
    return this.$index;
  }

  override getMessage(): string {
    return `${this.getReason()}${this.$index < 0 ? "" : ` at index ${this.$index}`}: ${trimControls(this.$input)}`;
  }
}
defineClass(URISyntaxException, "java.net.URISyntaxException");

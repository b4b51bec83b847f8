import { defineClass } from "../../../core/define.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";

export class IllegalCharsetNameException extends IllegalArgumentException {
  private readonly $charsetName: string | null;

  constructor(charsetName: string | null) {
    super(String(charsetName));
    this.$charsetName = charsetName;
  }

  getCharsetName(): string | null {
    return this.$charsetName;
  }
}
defineClass(IllegalCharsetNameException, "java.nio.charset.IllegalCharsetNameException");

import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { CharacterCodingException } from "./CharacterCodingException.ts";

export class UnmappableCharacterException extends CharacterCodingException {
  private readonly $inputLength: int;

  constructor(inputLength: int) {
    super();
    this.$inputLength = inputLength;
  }

  getInputLength(): int {
    return this.$inputLength;
  }

  override getMessage(): string {
    return `Input length = ${this.$inputLength}`;
  }
}
defineClass(UnmappableCharacterException, "java.nio.charset.UnmappableCharacterException");

import { defineClass } from "../../../core/define.ts";
import { IOException } from "../../io/IOException.ts";

export class CharacterCodingException extends IOException {
  constructor() {
    super();
  }
}
defineClass(CharacterCodingException, "java.nio.charset.CharacterCodingException");

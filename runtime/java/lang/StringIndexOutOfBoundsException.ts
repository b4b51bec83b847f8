import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";

export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  constructor(detail: string | int | null = null) {
    super(detail === null || typeof detail === "string" ? detail : `String index out of range: ${detail}`);
  }
}
defineClass(StringIndexOutOfBoundsException, "java.lang.StringIndexOutOfBoundsException");

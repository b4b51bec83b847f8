import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";

export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  constructor(detail: string | int | null = null) {
    super(detail === null || typeof detail === "string" ? detail : `Array index out of range: ${detail}`);
  }
}
defineClass(ArrayIndexOutOfBoundsException, "java.lang.ArrayIndexOutOfBoundsException");

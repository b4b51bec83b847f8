import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class IndexOutOfBoundsException extends RuntimeException {
  constructor(detail: string | int | long | null = null) {
    super(detail === null || typeof detail === "string" ? detail : `Index out of range: ${detail}`);
  }
}
defineClass(IndexOutOfBoundsException, "java.lang.IndexOutOfBoundsException");

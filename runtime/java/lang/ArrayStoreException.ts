import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class ArrayStoreException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ArrayStoreException, "java.lang.ArrayStoreException");

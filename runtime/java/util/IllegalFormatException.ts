import { defineClass, later } from "../../core/define.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

export class IllegalFormatException extends later(() => IllegalArgumentException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalFormatException, "java.util.IllegalFormatException");

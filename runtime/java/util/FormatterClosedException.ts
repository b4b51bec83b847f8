import { defineClass, later } from "../../core/define.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";

export class FormatterClosedException extends later(() => IllegalStateException) {
  constructor() {
    super();
  }
}
defineClass(FormatterClosedException, "java.util.FormatterClosedException");

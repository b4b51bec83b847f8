import { defineClass, later } from "../../core/define.ts";
import { Exception } from "./Exception.ts";

export class InterruptedException extends later(() => Exception) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InterruptedException, "java.lang.InterruptedException");

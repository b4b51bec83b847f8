import { defineClass, later } from "../../core/define.ts";
import { Exception } from "./Exception.ts";

export class CloneNotSupportedException extends later(() => Exception) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(CloneNotSupportedException, "java.lang.CloneNotSupportedException");

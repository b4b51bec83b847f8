import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class IllegalMonitorStateException extends later(() => RuntimeException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalMonitorStateException, "java.lang.IllegalMonitorStateException");

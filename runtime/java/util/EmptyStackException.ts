import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";

export class EmptyStackException extends later(() => RuntimeException) {
  constructor() {
    super();
  }
}
defineClass(EmptyStackException, "java.util.EmptyStackException");

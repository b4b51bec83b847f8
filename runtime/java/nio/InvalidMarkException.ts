import { defineClass } from "../../core/define.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";

export class InvalidMarkException extends IllegalStateException {
  constructor() {
    super();
  }
}
defineClass(InvalidMarkException, "java.nio.InvalidMarkException");

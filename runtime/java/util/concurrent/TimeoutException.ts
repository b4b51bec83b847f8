import { defineClass } from "../../../core/define.ts";
import { Exception } from "../../lang/Exception.ts";

export class TimeoutException extends Exception {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(TimeoutException, "java.util.concurrent.TimeoutException");

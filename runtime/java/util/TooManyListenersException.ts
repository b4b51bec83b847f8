import { defineClass, later } from "../../core/define.ts";
import { Exception } from "../lang/Exception.ts";

export class TooManyListenersException extends later(() => Exception) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(TooManyListenersException, "java.util.TooManyListenersException");

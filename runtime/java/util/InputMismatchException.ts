import { defineClass, later } from "../../core/define.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

export class InputMismatchException extends later(() => NoSuchElementException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InputMismatchException, "java.util.InputMismatchException");

import { defineClass, type Throwable } from "../../../../../runtime/index.ts";
import { JUnitException } from "./JUnitException.ts";

export class PreconditionViolationException extends JUnitException {
  constructor(message: string | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(PreconditionViolationException, "org.junit.platform.commons.PreconditionViolationException");

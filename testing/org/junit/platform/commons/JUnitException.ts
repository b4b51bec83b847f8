import { defineClass, RuntimeException, type Throwable } from "../../../../../runtime/index.ts";

export class JUnitException extends RuntimeException {
  constructor(message: string | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(JUnitException, "org.junit.platform.commons.JUnitException");

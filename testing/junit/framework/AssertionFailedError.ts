import { AssertionError, defineClass } from "../../../runtime/index.ts";

export class FrameworkAssertionFailedError extends AssertionError {
  constructor(message?: string | null) {
    super(message === undefined ? null : (message ?? ""), null);
  }
}
defineClass(FrameworkAssertionFailedError, "junit.framework.AssertionFailedError");

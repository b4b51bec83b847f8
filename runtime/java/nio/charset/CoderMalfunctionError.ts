import { defineClass } from "../../../core/define.ts";
import { JavaError } from "../../lang/Error.ts";
import type { Exception } from "../../lang/Exception.ts";

export class CoderMalfunctionError extends JavaError {
  constructor(cause: Exception | null) {
    super(cause);
  }
}
defineClass(CoderMalfunctionError, "java.nio.charset.CoderMalfunctionError");

import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";
import type { IOException } from "./IOException.ts";

export class UncheckedIOException extends RuntimeException {
  constructor(cause: IOException);
  constructor(message: string | null, cause: IOException);
  constructor(first: string | IOException | null, cause?: IOException) {
    nonNull(cause === undefined ? first : cause);
    super(first, cause);
  }

  override getCause(): IOException {
    return super.getCause() as IOException;
  }
}
defineClass(UncheckedIOException, "java.io.UncheckedIOException");

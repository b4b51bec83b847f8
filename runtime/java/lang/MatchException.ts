import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class MatchException extends RuntimeException {
  constructor(message: string | null = null, cause: Throwable | null = null) {
    super(message, cause);
  }
}
defineClass(MatchException, "java.lang.MatchException");

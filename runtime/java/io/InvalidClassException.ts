import { defineClass } from "../../core/define.ts";
import type { Throwable } from "../lang/Throwable.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class InvalidClassException extends ObjectStreamException {
  classname: string | null;

  constructor(reason: string | null, cause?: Throwable);
  constructor(className: string | null, reason: string, cause?: Throwable | null);
  constructor(first: string | null, second?: string | Throwable, third?: Throwable | null) {
    super(typeof second === "string" ? second : first, typeof second === "string" ? third : second);
    this.classname = typeof second === "string" ? first : null;
  }

  override getMessage(): string | null {
    return this.classname === null ? super.getMessage() : `${this.classname}; ${super.getMessage()}`;
  }
}
defineClass(InvalidClassException, "java.io.InvalidClassException");

import { defineClass } from "../../core/define.ts";
import type { Exception } from "../lang/Exception.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class WriteAbortedException extends ObjectStreamException {
  detail: Exception | null;

  constructor(message: string | null, detail: Exception | null) {
    super(message, detail);
    this.detail = detail;
  }

  override getMessage(): string | null {
    return this.detail === null ? super.getMessage() : `${super.getMessage()}; ${this.detail.toString()}`;
  }
}
defineClass(WriteAbortedException, "java.io.WriteAbortedException");

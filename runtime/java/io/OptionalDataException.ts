import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class OptionalDataException extends ObjectStreamException {
  length: int = 0;
  eof: boolean = false;

  /** For so many bytes of primitive data, or for the end of an object's data. */
  static $of(length: int): OptionalDataException {
    return Object.assign(new OptionalDataException(), { length, eof: length === 0 });
  }
}
defineClass(OptionalDataException, "java.io.OptionalDataException");

import { defineClass } from "../../core/define.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";

export class ReadOnlyBufferException extends UnsupportedOperationException {
  constructor() {
    super();
  }
}
defineClass(ReadOnlyBufferException, "java.nio.ReadOnlyBufferException");

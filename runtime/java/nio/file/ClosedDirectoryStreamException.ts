import { defineClass } from "../../../core/define.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";

export class ClosedDirectoryStreamException extends IllegalStateException {
  constructor() {
    super();
  }
}
defineClass(ClosedDirectoryStreamException, "java.nio.file.ClosedDirectoryStreamException");

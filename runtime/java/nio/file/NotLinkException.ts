import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class NotLinkException extends FileSystemException {
  constructor(file: string | null, other?: string | null, reason?: string | null) {
    super(file, other, reason);
  }
}
defineClass(NotLinkException, "java.nio.file.NotLinkException");

import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class NotDirectoryException extends FileSystemException {
  constructor(file: string | null) {
    super(file);
  }
}
defineClass(NotDirectoryException, "java.nio.file.NotDirectoryException");

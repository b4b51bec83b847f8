import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class FileSystemLoopException extends FileSystemException {
  constructor(file: string | null) {
    super(file);
  }
}
defineClass(FileSystemLoopException, "java.nio.file.FileSystemLoopException");

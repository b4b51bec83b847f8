import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class FileAlreadyExistsException extends FileSystemException {
  constructor(file: string | null, other?: string | null, reason?: string | null) {
    super(file, other, reason);
  }
}
defineClass(FileAlreadyExistsException, "java.nio.file.FileAlreadyExistsException");

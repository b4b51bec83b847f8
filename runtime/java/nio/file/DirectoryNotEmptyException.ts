import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class DirectoryNotEmptyException extends FileSystemException {
  constructor(file: string | null) {
    super(file);
  }
}
defineClass(DirectoryNotEmptyException, "java.nio.file.DirectoryNotEmptyException");

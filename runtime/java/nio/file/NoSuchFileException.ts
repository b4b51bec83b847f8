import { defineClass } from "../../../core/define.ts";
import { FileSystemException } from "./FileSystemException.ts";

export class NoSuchFileException extends FileSystemException {
  constructor(file: string | null, other?: string | null, reason?: string | null) {
    super(file, other, reason);
  }
}
defineClass(NoSuchFileException, "java.nio.file.NoSuchFileException");

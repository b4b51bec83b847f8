import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";

export class FileSystemNotFoundException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(FileSystemNotFoundException, "java.nio.file.FileSystemNotFoundException");

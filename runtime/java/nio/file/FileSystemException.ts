import { defineClass } from "../../../core/define.ts";
import { IOException } from "../../io/IOException.ts";

export class FileSystemException extends IOException {
  private readonly $file: string | null;
  private readonly $other: string | null;
  private readonly $reason: string | null;

  constructor(file: string | null, other: string | null = null, reason: string | null = null) {
    const names = `${file ?? ""}${other === null ? "" : ` -> ${other}`}`;
    super(file === null && other === null ? reason : reason === null ? names : `${names}: ${reason}`);
    this.$file = file;
    this.$other = other;
    this.$reason = reason;
  }

  getFile(): string | null {
    return this.$file;
  }

  getOtherFile(): string | null {
    return this.$other;
  }

  getReason(): string | null {
    return this.$reason;
  }
}
defineClass(FileSystemException, "java.nio.file.FileSystemException");

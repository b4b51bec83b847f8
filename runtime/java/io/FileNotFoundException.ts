import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class FileNotFoundException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(FileNotFoundException, "java.io.FileNotFoundException");

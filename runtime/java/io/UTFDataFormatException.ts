import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class UTFDataFormatException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UTFDataFormatException, "java.io.UTFDataFormatException");

import { defineClass } from "../../core/define.ts";
import { IOException } from "../io/IOException.ts";

export class UnknownHostException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UnknownHostException, "java.net.UnknownHostException");

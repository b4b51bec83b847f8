import { defineClass } from "../../../core/define.ts";
import { IOException } from "../../io/IOException.ts";

export class ClosedChannelException extends IOException {
  constructor() {
    super();
  }
}
defineClass(ClosedChannelException, "java.nio.channels.ClosedChannelException");

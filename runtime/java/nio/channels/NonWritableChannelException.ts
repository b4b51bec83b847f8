import { defineClass } from "../../../core/define.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";

export class NonWritableChannelException extends IllegalStateException {
  constructor() {
    super();
  }
}
defineClass(NonWritableChannelException, "java.nio.channels.NonWritableChannelException");

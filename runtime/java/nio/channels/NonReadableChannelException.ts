import { defineClass } from "../../../core/define.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";

export class NonReadableChannelException extends IllegalStateException {
  constructor() {
    super();
  }
}
defineClass(NonReadableChannelException, "java.nio.channels.NonReadableChannelException");

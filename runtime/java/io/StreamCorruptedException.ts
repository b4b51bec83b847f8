import { defineClass } from "../../core/define.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class StreamCorruptedException extends ObjectStreamException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(StreamCorruptedException, "java.io.StreamCorruptedException");

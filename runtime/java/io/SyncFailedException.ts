import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class SyncFailedException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(SyncFailedException, "java.io.SyncFailedException");

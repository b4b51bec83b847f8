import { defineClass } from "../../../core/define.ts";
import { Exception } from "../../../java/lang/Exception.ts";

export class DestroyFailedException extends Exception {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(DestroyFailedException, "javax.security.auth.DestroyFailedException");

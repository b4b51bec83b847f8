import { defineClass } from "../../../core/define.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";

export class CancellationException extends IllegalStateException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(CancellationException, "java.util.concurrent.CancellationException");

import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../RuntimeException.ts";

export class InaccessibleObjectException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InaccessibleObjectException, "java.lang.reflect.InaccessibleObjectException");

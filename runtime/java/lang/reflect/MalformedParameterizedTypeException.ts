import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../RuntimeException.ts";

export class MalformedParameterizedTypeException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(MalformedParameterizedTypeException, "java.lang.reflect.MalformedParameterizedTypeException");

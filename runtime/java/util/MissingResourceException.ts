import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";

export class MissingResourceException extends RuntimeException {
  private readonly $className: string;
  private readonly $key: string;

  constructor(message: string | null, className: string, key: string) {
    super(message);
    this.$className = className;
    this.$key = key;
  }

  getClassName(): string {
    return this.$className;
  }

  getKey(): string {
    return this.$key;
  }
}
defineClass(MissingResourceException, "java.util.MissingResourceException");

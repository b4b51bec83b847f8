import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class TypeNotPresentException extends RuntimeException {
  private readonly $typeName: string;

  constructor(typeName: string, cause: Throwable | null) {
    super(`Type ${typeName} not present`, cause);
    this.$typeName = typeName;
  }

  typeName(): string {
    return this.$typeName;
  }
}
defineClass(TypeNotPresentException, "java.lang.TypeNotPresentException");

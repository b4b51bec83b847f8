import { defineClass } from "../../core/define.ts";
import type { Class } from "./Class.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class EnumConstantNotPresentException extends RuntimeException {
  private readonly $enumType: Class<unknown>;
  private readonly $constantName: string;

  constructor(enumType: Class<unknown>, constantName: string) {
    super(`${enumType.getName()}.${constantName}`);
    this.$enumType = enumType;
    this.$constantName = constantName;
  }

  enumType(): Class<unknown> {
    return this.$enumType;
  }

  constantName(): string {
    return this.$constantName;
  }
}
defineClass(EnumConstantNotPresentException, "java.lang.EnumConstantNotPresentException");

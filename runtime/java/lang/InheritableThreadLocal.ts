import { defineClass } from "../../core/define.ts";
import type { Strand } from "../../threads/strand.ts";
import { ThreadLocal } from "./ThreadLocal.ts";

export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  childValue(parentValue: T): T {
    return parentValue;
  }

  protected override $values(strand: Strand): Map<object, unknown> {
    return (strand.inheritableLocals ??= new Map());
  }
}
defineClass(InheritableThreadLocal, "java.lang.InheritableThreadLocal");

import { defineClass } from "../../core/define.ts";
import { ThreadLocal } from "./ThreadLocal.ts";

export class InheritableThreadLocal<T> extends ThreadLocal<T> {
  childValue(parentValue: T): T {
    return parentValue;
  }
}
defineClass(InheritableThreadLocal, "java.lang.InheritableThreadLocal");

import { defineClass } from "../../../core/define.ts";
import { Reference } from "./Reference.ts";

export class PhantomReference<T> extends Reference<T> {
  override get(): T | null {
    return null;
  }
}
defineClass(PhantomReference, "java.lang.ref.PhantomReference");

import { defineClass } from "../../../core/define.ts";
import { Reference } from "./Reference.ts";

export class SoftReference<T> extends Reference<T> {}
defineClass(SoftReference, "java.lang.ref.SoftReference");

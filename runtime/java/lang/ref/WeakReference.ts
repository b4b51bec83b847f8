import { defineClass } from "../../../core/define.ts";
import { Reference } from "./Reference.ts";

export class WeakReference<T> extends Reference<T> {}
defineClass(WeakReference, "java.lang.ref.WeakReference");

import { javaInterface } from "../../../core/define.ts";
import type { Class } from "../Class.ts";
import { JavaObject } from "../Object.ts";

export interface Annotation extends JavaObject {
  annotationType(): Class<Annotation>;
}
export const Annotation = javaInterface<Annotation>("java.lang.annotation.Annotation");

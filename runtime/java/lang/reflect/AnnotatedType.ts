import { javaInterface } from "../../../core/define.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import type { Type } from "./Type.ts";

export interface AnnotatedType extends AnnotatedElement {
  getType(): Type;
}
export const AnnotatedType = javaInterface<AnnotatedType>("java.lang.reflect.AnnotatedType", {
  extends: [AnnotatedElement],
});

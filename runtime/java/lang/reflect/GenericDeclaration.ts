import { javaInterface } from "../../../core/define.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import type { TypeVariable } from "./TypeVariable.ts";

export interface GenericDeclaration extends AnnotatedElement {
  getTypeParameters(): TypeVariable<GenericDeclaration>[];
}
export const GenericDeclaration = javaInterface<GenericDeclaration>("java.lang.reflect.GenericDeclaration", {
  extends: [AnnotatedElement],
});

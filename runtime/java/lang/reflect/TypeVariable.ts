import { javaInterface } from "../../../core/define.ts";
import { AnnotatedElement } from "./AnnotatedElement.ts";
import type { AnnotatedType } from "./AnnotatedType.ts";
import type { GenericDeclaration } from "./GenericDeclaration.ts";
import { Type } from "./Type.ts";

export interface TypeVariable<D> extends Type, AnnotatedElement {
  getName(): string;
  getBounds(): Type[];
  getAnnotatedBounds(): AnnotatedType[];
  getGenericDeclaration(): D;
}
export const TypeVariable = javaInterface<TypeVariable<GenericDeclaration>>("java.lang.reflect.TypeVariable", {
  extends: [Type, AnnotatedElement],
});

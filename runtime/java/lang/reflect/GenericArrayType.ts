import { javaInterface } from "../../../core/define.ts";
import { Type } from "./Type.ts";

export interface GenericArrayType extends Type {
  getGenericComponentType(): Type;
}
export const GenericArrayType = javaInterface<GenericArrayType>("java.lang.reflect.GenericArrayType", {
  extends: [Type],
});

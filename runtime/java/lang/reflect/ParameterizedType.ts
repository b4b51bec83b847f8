import { javaInterface } from "../../../core/define.ts";
import { Type } from "./Type.ts";

export interface ParameterizedType extends Type {
  getActualTypeArguments(): Type[];
  getRawType(): Type;
  getOwnerType(): Type | null;
}
export const ParameterizedType = javaInterface<ParameterizedType>("java.lang.reflect.ParameterizedType", {
  extends: [Type],
});

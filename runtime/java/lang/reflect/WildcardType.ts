import { javaInterface } from "../../../core/define.ts";
import { Type } from "./Type.ts";

export interface WildcardType extends Type {
  getUpperBounds(): Type[];
  getLowerBounds(): Type[];
}
export const WildcardType = javaInterface<WildcardType>("java.lang.reflect.WildcardType", { extends: [Type] });

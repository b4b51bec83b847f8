import { javaInterface } from "../../../core/define.ts";
import { Annotation } from "./Annotation.ts";
import type { ElementType } from "./ElementType.ts";

export interface Target extends Annotation {
  value(): ElementType[];
}
export const Target = javaInterface<Target>("java.lang.annotation.Target", { extends: [Annotation] });

import { javaInterface } from "../../../core/define.ts";
import { Annotation } from "./Annotation.ts";
import type { Class } from "../Class.ts";

export interface Repeatable extends Annotation {
  value(): Class<Annotation>;
}
export const Repeatable = javaInterface<Repeatable>("java.lang.annotation.Repeatable", { extends: [Annotation] });

import { javaInterface } from "../../../core/define.ts";
import { Annotation } from "./Annotation.ts";
import type { RetentionPolicy } from "./RetentionPolicy.ts";

export interface Retention extends Annotation {
  value(): RetentionPolicy;
}
export const Retention = javaInterface<Retention>("java.lang.annotation.Retention", { extends: [Annotation] });

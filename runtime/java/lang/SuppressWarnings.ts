import { javaInterface } from "../../core/define.ts";
import { Annotation } from "./annotation/Annotation.ts";

export interface SuppressWarnings extends Annotation {
  value(): string[];
}
export const SuppressWarnings = javaInterface<SuppressWarnings>("java.lang.SuppressWarnings", {
  extends: [Annotation],
});

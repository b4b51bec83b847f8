import { javaInterface } from "../../core/define.ts";
import { Annotation } from "./annotation/Annotation.ts";

export interface FunctionalInterface extends Annotation {}
export const FunctionalInterface = javaInterface<FunctionalInterface>("java.lang.FunctionalInterface", {
  extends: [Annotation],
});

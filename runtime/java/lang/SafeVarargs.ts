import { javaInterface } from "../../core/define.ts";
import { Annotation } from "./annotation/Annotation.ts";

export interface SafeVarargs extends Annotation {}
export const SafeVarargs = javaInterface<SafeVarargs>("java.lang.SafeVarargs", { extends: [Annotation] });

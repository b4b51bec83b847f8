import { javaInterface } from "../../../core/define.ts";
import { Annotation } from "./Annotation.ts";

export interface Inherited extends Annotation {}
export const Inherited = javaInterface<Inherited>("java.lang.annotation.Inherited", { extends: [Annotation] });

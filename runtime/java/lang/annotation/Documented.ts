import { javaInterface } from "../../../core/define.ts";
import { Annotation } from "./Annotation.ts";

export interface Documented extends Annotation {}
export const Documented = javaInterface<Documented>("java.lang.annotation.Documented", { extends: [Annotation] });

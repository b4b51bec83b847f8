import { javaInterface } from "../../core/define.ts";
import { Annotation } from "./annotation/Annotation.ts";

export interface Override extends Annotation {}
export const Override = javaInterface<Override>("java.lang.Override", { extends: [Annotation] });

import { javaInterface } from "../../core/define.ts";
import { Annotation } from "./annotation/Annotation.ts";

export interface Deprecated extends Annotation {
  since(): string;
  forRemoval(): boolean;
}
export const Deprecated = javaInterface<Deprecated>("java.lang.Deprecated", { extends: [Annotation] });

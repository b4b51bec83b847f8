// The annotations that reflection can show. Tests are found without them, at compile time.
import { Annotation, javaInterface } from "../../../runtime/index.ts";

export type BeforeClass = Annotation;
export const BeforeClass = javaInterface<BeforeClass>("org.junit.BeforeClass", { extends: [Annotation] });

export type Before = Annotation;
export const Before = javaInterface<Before>("org.junit.Before", { extends: [Annotation] });

export type After = Annotation;
export const After = javaInterface<After>("org.junit.After", { extends: [Annotation] });

export type AfterClass = Annotation;
export const AfterClass = javaInterface<AfterClass>("org.junit.AfterClass", { extends: [Annotation] });

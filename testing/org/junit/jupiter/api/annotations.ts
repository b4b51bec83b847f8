// The annotations that reflection can show. Tests are found without them, at compile time.
import { Annotation, javaInterface } from "../../../../../runtime/index.ts";

export type Test = Annotation;
export const Test = javaInterface<Test>("org.junit.jupiter.api.Test", { extends: [Annotation] });

export type TestFactory = Annotation;
export const TestFactory = javaInterface<TestFactory>("org.junit.jupiter.api.TestFactory", { extends: [Annotation] });

export type Nested = Annotation;
export const Nested = javaInterface<Nested>("org.junit.jupiter.api.Nested", { extends: [Annotation] });

export interface DisplayName extends Annotation {
  value(): string;
}
export const DisplayName = javaInterface<DisplayName>("org.junit.jupiter.api.DisplayName", { extends: [Annotation] });

export type BeforeAll = Annotation;
export const BeforeAll = javaInterface<BeforeAll>("org.junit.jupiter.api.BeforeAll", { extends: [Annotation] });

export type BeforeEach = Annotation;
export const BeforeEach = javaInterface<BeforeEach>("org.junit.jupiter.api.BeforeEach", { extends: [Annotation] });

export type AfterEach = Annotation;
export const AfterEach = javaInterface<AfterEach>("org.junit.jupiter.api.AfterEach", { extends: [Annotation] });

export type AfterAll = Annotation;
export const AfterAll = javaInterface<AfterAll>("org.junit.jupiter.api.AfterAll", { extends: [Annotation] });

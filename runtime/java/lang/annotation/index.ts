export * from "./Annotation.ts";
export * from "./ElementType.ts";
export * from "./RetentionPolicy.ts";

export * from "./Annotation.ts";
export * from "./Documented.ts";
export * from "./ElementType.ts";
export * from "./Inherited.ts";
export * from "./Repeatable.ts";
export * from "./Retention.ts";
export * from "./RetentionPolicy.ts";
export * from "./Target.ts";

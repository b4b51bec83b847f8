export * from "./core/index.ts";
export * from "./java/lang/index.ts";
export * from "./java/io/index.ts";
export * from "./java/util/concurrent/atomic/index.ts";
export * from "./java/util/concurrent/index.ts";
export * from "./java/util/function/index.ts";
export * from "./java/util/index.ts";
export * from "./java/text/index.ts";

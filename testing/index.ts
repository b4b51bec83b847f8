export * from "./org/assertj/index.ts";
export * from "./org/hamcrest/index.ts";
export * from "./org/junit/index.ts";
export * from "./org/opentest4j/index.ts";
export * from "./suites/index.ts";
export * from "./junit/framework/index.ts";

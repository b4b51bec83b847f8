export * from "./org/junit/index.ts";

export * from "./Array.ts";

export * from "./Date.ts";
export * from "./SQLException.ts";
export * from "./Time.ts";
export * from "./Timestamp.ts";

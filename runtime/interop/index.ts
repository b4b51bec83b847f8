export { captureOutput } from "../host/output.ts";
export * from "./conversions.ts";
export { dispatch } from "./dispatch.ts";
export { implementing } from "./implementing.ts";

export { captureOutput } from "../host/output.ts";
export { toArray, toJavaList, toJavaMap, toJavaSet, toMap, toSet, type Unboxed } from "./conversions.ts";
export { dispatch } from "./dispatch.ts";
export { implementing } from "./implementing.ts";
export { toCompletableFuture } from "./promises.ts";

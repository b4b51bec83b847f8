export * from "./GCMParameterSpec.ts";
export * from "./IvParameterSpec.ts";
export * from "./SecretKeySpec.ts";

export * from "./AlgorithmParameterSpec.ts";
export * from "./KeySpec.ts";

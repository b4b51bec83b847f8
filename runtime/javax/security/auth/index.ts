export * from "./DestroyFailedException.ts";
export * from "./Destroyable.ts";

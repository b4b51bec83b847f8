export * from "./function/ThrowingRunnable.ts";
export * from "./jupiter/api/function/Executable.ts";
export * from "./jupiter/api/function/ThrowingConsumer.ts";
export * from "./jupiter/api/function/ThrowingSupplier.ts";

export { MethodHandle } from "./MethodHandle.ts";
export { MethodHandleProxies } from "./MethodHandleProxies.ts";
export { MethodHandles, MethodHandlesLookup } from "./MethodHandles.ts";
export { WrongMethodTypeException } from "./WrongMethodTypeException.ts";

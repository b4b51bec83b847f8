/** Static methods that the runtime exports as functions, since their class would otherwise load a heavy one. */
import type { MethodSymbol } from "../check/symbols.ts";
import type { RuntimeMethod } from "./runtime-library.ts";

const FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["java.lang.System.getProperties", "getSystemProperties"],
  ["java.lang.System.setProperties", "setSystemProperties"],
]);

export function detachedMethod(method: MethodSymbol): RuntimeMethod | undefined {
  const name = FUNCTIONS.get(`${method.owner.binaryName}.${method.name}`);
  if (name === undefined) return undefined;
  return {
    form: "function",
    name,
    parameters: method.parameterTypes.map(() => ({ acceptsNull: true, acceptsArrow: false })),
    returnsNull: false,
    takesRest: false,
    isShared: false,
    takesTypeArguments: false,
  };
}

import type { ClassSymbol } from "../check/symbols.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { TypeArgument } from "../check/types.ts";

/**
 * Whether it is a `class C implements Comparable<C>` that declares `compareTo`. Its definition says so, and the
 * runtime's `compareTo`, which every call through `Comparable` passes, then casts as the bridge method would.
 */
export function comparesToSelf(symbol: ClassSymbol, types: TypeSystem): boolean {
  if (symbol.origin !== "source" || (symbol.form !== "class" && symbol.form !== "record")) return false;
  const isSelf = (type: TypeArgument | undefined): boolean => type?.kind === "class" && type.symbol === symbol;
  return (
    symbol.methods.some(({ name, parameterTypes }) => name === "compareTo" && isSelf(parameterTypes[0])) &&
    isSelf(types.asSuper(types.thisType(symbol), types.classNamed("java.lang.Comparable"))?.args[0])
  );
}

import type { MethodSymbol } from "../check/symbols.ts";
import { erase, type JavaType } from "../check/types.ts";

/**
 * The name that spells out a method's erased parameter types (docs/runtime.md, step 3 of the naming rule):
 * `add_int_Object`, `toArray_ObjectArray`, `remove_void`, and `new_double` for a constructor.
 */
export function longName(method: MethodSymbol): string {
  const base = method.name === "<init>" ? "new" : method.name;
  return `${base}_${method.parameterTypes.map((type) => simpleName(erase(type))).join("_") || "void"}`;
}

function simpleName(erased: JavaType): string {
  if (erased.kind === "array") return `${simpleName(erased.element)}Array`;
  if (erased.kind === "class") return erased.symbol.name;
  return erased.kind === "primitive" ? erased.name : erased.kind;
}

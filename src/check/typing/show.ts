/** Types and members as diagnostics write them. */
import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import type { TypeArgument } from "../types.ts";

export function showClass(symbol: ClassSymbol): string {
  if (symbol.nesting === "anonymous") return `anonymous ${(symbol.interfaces[0] ?? symbol.superclass).symbol.name}`;
  const outer = symbol.nesting === "member" ? symbol.enclosingClass : undefined;
  return outer && !outer.isFragment ? `${showClass(outer)}.${symbol.name}` : symbol.name;
}

export function showType(type: TypeArgument): string {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "class":
      return showClass(type.symbol) + (type.args.length > 0 ? `<${type.args.map(showType).join(", ")}>` : "");
    case "array":
      return `${showType(type.element)}[]`;
    case "variable":
      return type.captured ? `capture of ${showType(type.captured)}` : type.name;
    case "wildcard":
      return type.upper ? `? extends ${showType(type.upper)}` : type.lower ? `? super ${showType(type.lower)}` : "?";
    case "intersection":
      return type.parts.map(showType).join(" & ");
    case "void":
    case "null":
      return type.kind;
    case "error":
      return "?";
  }
}

export function showMethod(method: MethodSymbol): string {
  const parameters = method.parameterTypes.map(showType).join(", ");
  const name = method.name === "<init>" ? method.owner.name : method.name;
  return `${name}(${method.isVarargs ? parameters.replace(/\[\]$/, "...") : parameters})`;
}

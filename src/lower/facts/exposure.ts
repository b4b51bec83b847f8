import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import { initializerParts, isConstructor, isPrivate } from "../tree/queries.ts";
import { codeOf, visit, type Node } from "../tree/walk.ts";
import { lineageOf, memoized, type SourceSet } from "./source-set.ts";

/** Whether the code uses `this` for more than reaching a field. */
export function usesThis(code: Node, isHarmlessCall: (method: MethodSymbol) => boolean = () => false): boolean {
  let found = false;
  const enter = (node: Node): boolean => {
    if (node.kind === "field" && node.target?.kind === "this") return false;
    if (node.kind === "call" && node.target?.kind === "this" && isHarmlessCall(node.method)) {
      for (const argument of node.args) visit(argument, enter);
      return false;
    }
    found ||= node.kind === "this";
    return !found;
  };
  visit(code, enter);
  return found;
}

/** Whether a superclass's constructor can run a class's code, or hand the object to code that could. */
export function findExposure(set: SourceSet): (symbol: ClassSymbol) => boolean {
  const visiting = new Set<MethodSymbol>();

  function isHarmlessCall(method: MethodSymbol): boolean {
    if (method.owner.origin === "jdk") return method.name === "getClass";
    if (!isPrivate(method) && !method.modifiers.has("final")) return false;
    if (visiting.has(method)) return true;
    visiting.add(method);
    const body = set.methodOf(method)?.body;
    return body !== undefined && !usesThis(body, isHarmlessCall);
  }

  const exposes: (symbol: ClassSymbol) => boolean = memoized((symbol) => {
    const declaration = set.declarationOf(symbol);
    if (!declaration) return jdkConstructorMayCallBack(symbol);
    if (symbol.superclass && exposes(symbol.superclass.symbol)) return true;
    visiting.clear();
    const code = [...initializerParts(declaration, "instance"), ...declaration.members.filter(isConstructor)];
    return code.map(codeOf).some((node) => node !== undefined && usesThis(node, isHarmlessCall));
  });

  /** `Throwable`'s constructor calls `fillInStackTrace`. Most overrides just return the object. */
  function fillsInStackTrace({ methods }: ClassSymbol): boolean {
    const method = methods.find((m) => m.name === "fillInStackTrace" && m.parameterTypes.length === 0);
    const first = method && set.methodOf(method)?.body?.statements[0];
    return first !== undefined && !(first.kind === "return" && first.value?.kind === "this");
  }

  return (symbol) =>
    exposes(symbol.superclass!.symbol) || [...lineageOf(symbol), ...set.heirsOf(symbol)].some(fillsInStackTrace);
}

/** The collections that copy another do so through methods that a subclass can override. */
function jdkConstructorMayCallBack(symbol: ClassSymbol): boolean {
  return /^java\.util\.(\w*(HashSet|HashMap)|LinkedList|TreeSet|TreeMap|Hashtable|ArrayDeque|Random)$/.test(
    symbol.binaryName,
  );
}

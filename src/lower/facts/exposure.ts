import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Call } from "../../check/tree.ts";
import {
  constructorsOf,
  initializerParts,
  isConstructor,
  isInterface,
  isPrivate,
  isReference,
  isStatic,
  splitConstructor,
} from "../tree/queries.ts";
import { codeOf, contains, visit, type Node } from "../tree/walk.ts";
import { lineageOf, memoized, type SourceSet } from "./source-set.ts";
import { hasUnknownUsers, isExternal, recordOf } from "./external.ts";

export interface Exposure {
  /** Whether a superclass's constructor can run code that sees its fields. */
  isSeenByConstructorAbove(symbol: ClassSymbol): boolean;
  /** Whether that holds for an unknown subclass of a library's class. */
  leaksThis(symbol: ClassSymbol): boolean;
}

/** Whether the code uses `this` for more than reaching a field. */
export function usesThis(code: Node, isHarmlessCall: (call: Call) => boolean = () => false): boolean {
  let found = false;
  const enter = (node: Node): boolean => {
    if (node.kind === "field" && node.target?.kind === "this") return false;
    if (node.kind === "call" && node.target?.kind === "this" && isHarmlessCall(node)) {
      for (const argument of node.args) visit(argument, enter);
      return false;
    }
    found ||= node.kind === "this";
    return !found;
  };
  visit(code, enter);
  return found;
}

/**
 * Whether a superclass's constructor can run code that sees a class's fields, or hand the object to code that could.
 * A call that can be overridden counts, unless the class can have no subclass and so its own method is the one that runs.
 */
export function findExposure(set: SourceSet): Exposure {
  /** With `isForHeir`, the question is about an unknown subclass. */
  function exposes(symbol: ClassSymbol, isForHeir: boolean): boolean {
    const visited = new Set<MethodSymbol>();
    const isClosed =
      !isForHeir &&
      set.heirsOf(symbol).length === 1 &&
      (symbol.modifiers.has("final") || symbol.modifiers.has("private") || !["top", "member"].includes(symbol.nesting));
    const classes = lineageOf(symbol).filter((type) => !isInterface(type));
    const sees = (code: Node): boolean =>
      usesThis(code, isHarmlessCall) ||
      contains(
        code,
        (node) => !isForHeir && node.kind === "field" && !isStatic(node.symbol) && node.symbol.owner === symbol,
      );

    function isHarmlessCall({ method, viaSuper }: Call): boolean {
      if (method.owner.origin === "jdk") return method.name === "getClass";
      const isFixed = isPrivate(method) || method.modifiers.has("final");
      if (!isFixed && (!isClosed || viaSuper || isInterface(method.owner))) return false;
      const overrides = classes.flatMap(({ methods }) => methods.filter((m) => set.overriddenBy(m).includes(method)));
      const target = overrides[0] ?? method;
      if (visited.has(target)) return true;
      visited.add(target);
      const body = set.methodOf(target)?.body;
      return body !== undefined && !sees(body);
    }

    const above = classes.slice(isForHeir ? 0 : 1).flatMap((type) => set.declarationOf(type) ?? []);
    const external = above.find((each) => isExternal(set, each.symbol))?.symbol;
    // Nothing is known of a mapped class.
    if (external && (recordOf(set, external) ?? { leaksThis: true }).leaksThis) return true;
    const code = above.flatMap((d) => [...initializerParts(d, "instance"), ...d.members.filter(isConstructor)]);
    const topmost = above.at(-1) ?? set.declarationOf(symbol)!;
    return (
      code.map(codeOf).some((node) => node !== undefined && sees(node)) ||
      (!external &&
        constructorsOf(topmost).some((constructor) =>
          jdkConstructorMayCallBack(splitConstructor(constructor).call.method),
        ))
    );
  }

  /** `Throwable`'s constructor calls `fillInStackTrace`. Most overrides just return the object. */
  function fillsInStackTrace({ methods }: ClassSymbol): boolean {
    const method = methods.find((m) => m.name === "fillInStackTrace" && m.parameterTypes.length === 0);
    const first = method && set.methodOf(method)?.body?.statements[0];
    return first !== undefined && !(first.kind === "return" && first.value?.kind === "this");
  }

  const mayFillInStackTrace = (symbol: ClassSymbol): boolean =>
    fillsInStackTrace(symbol) ||
    (hasUnknownUsers(set, symbol) &&
      isExtensible(symbol) &&
      set.types.isSubclass(symbol, set.types.classNamed("java.lang.Throwable")));

  return {
    isSeenByConstructorAbove: memoized(
      (symbol) =>
        exposes(symbol, false) ||
        lineageOf(symbol).some(fillsInStackTrace) ||
        set.heirsOf(symbol).some(mayFillInStackTrace),
    ),
    leaksThis: (symbol) => isExtensible(symbol) && (exposes(symbol, true) || lineageOf(symbol).some(fillsInStackTrace)),
  };
}

const isExtensible = ({ form, modifiers }: ClassSymbol): boolean => form === "class" && !modifiers.has("final");

/** `Random` sets its seed, and a collection copies another, through methods that a subclass can override. */
function jdkConstructorMayCallBack({ owner, parameterTypes }: MethodSymbol): boolean {
  if (owner.binaryName === "java.util.Random") return true;
  const isCollection = /^java\.util\.(\w*(HashSet|HashMap)|LinkedList|TreeSet|TreeMap|Hashtable|ArrayDeque)$/;
  return isCollection.test(owner.binaryName) && parameterTypes.some(isReference);
}

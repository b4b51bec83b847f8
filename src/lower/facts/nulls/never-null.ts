/** Proves that a value is not null, whatever unknown callers and subclasses do. Behaviour may rest on this. */
import type { LocalSymbol, MethodSymbol } from "../../../check/symbols.ts";
import type * as java from "../../../check/tree.ts";
import { nodesIn } from "../../tree/outline.ts";
import { isNeverNull, isPrivate, isStatic, localsAssignedIn } from "../../tree/queries.ts";
import { visit, type Node } from "../../tree/walk.ts";
import { memoized, type SourceSet } from "../source-set.ts";

/** JDK methods that build their result, and run no one else's code to get it. */
const BUILDS_RESULT =
  /^java\.(lang\.(String\.(?!transform|valueOf)|StringBuilder\.|Enum\.name|Object\.getClass)|util\.(function\.\w+\.identity|Objects\.requireNonNull))/;

/** `code` is the body that holds the expression. */
export function isProvedNonNull(
  e: java.Expression,
  code: Node,
  neverReturnsNull: (method: MethodSymbol) => boolean,
): boolean {
  const isProved = (inner: java.Expression | undefined): boolean =>
    inner !== undefined && isProvedNonNull(inner, code, neverReturnsNull);
  if (e.kind === "conditional") return isProved(e.whenTrue) && isProved(e.whenFalse);
  if (e.kind === "local") return isProved(constantsOf(code).get(e.symbol));
  if (e.kind === "call") return neverReturnsNull(e.method);
  // A static field, even an enum constant, is null while its class initializes.
  return e.kind === "field" ? e.constant !== undefined : isNeverNull(e);
}

/** The initializers of the locals that nothing assigns. */
const constantsOf = memoized((code: Node): ReadonlyMap<LocalSymbol, java.Expression | undefined> => {
  const values = new Map(nodesIn(code, "declare").map(({ symbol, initializer }) => [symbol, initializer]));
  for (const symbol of localsAssignedIn(code)) values.delete(symbol);
  return values;
});

/** The methods that no one can override and whose every result is proved non-null. */
export function findNeverNullResults(set: SourceSet): (method: MethodSymbol) => boolean {
  const known = new Map<MethodSymbol, boolean>();

  function prove(method: MethodSymbol): boolean {
    const { owner, name, modifiers } = method;
    if (owner.origin === "jdk") return BUILDS_RESULT.test(`${owner.binaryName}.${name}`);
    const body = set.methodOf(method)?.body;
    const isFixed = isStatic(method) || isPrivate(method) || modifiers.has("final") || owner.modifiers.has("final");
    if (!body || !isFixed) return false;
    let isProved = true;
    visit(body, (node) => {
      if (node.kind === "return") isProved &&= !!node.value && isProvedNonNull(node.value, body, neverReturnsNull);
      return isProved && node.kind !== "lambda";
    });
    return isProved;
  }

  function neverReturnsNull(method: MethodSymbol): boolean {
    // Recursion proves nothing.
    if (!known.has(method)) known.set(method, false).set(method, prove(method));
    return known.get(method)!;
  }

  return neverReturnsNull;
}

/**
 * `for...of` cannot suspend between elements, so a loop whose iterator can is written out (JLS §14.14.2).
 *   before:  for (T item : channel) { ... }
 *   after:   for (Iterator<T> iterator = channel.iterator(); iterator.hasNext();) { T item = iterator.next(); ... }
 */
import type { MethodSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import type { TypeSystem } from "../../check/type-system.ts";
import { rawType } from "../../check/types.ts";
import { call, convertTo, declare, jdkMethod, newLocal, prepend, read } from "../tree/build.ts";

/** What the loop calls. */
export function iterationMethods(types: TypeSystem): Record<"iterator" | "hasNext" | "next", MethodSymbol> {
  const iterator = types.classNamed("java.util.Iterator");
  return {
    iterator: jdkMethod(types.classNamed("java.lang.Iterable"), "iterator"),
    hasNext: jdkMethod(iterator, "hasNext"),
    next: jdkMethod(iterator, "next"),
  };
}

export function withIterator(loop: java.ForEach, mark: (e: java.Call) => java.Call, types: TypeSystem): java.For {
  const { variable, iterable, elementType, body, span, trivia } = loop;
  const methods = iterationMethods(types);
  const type = { ...rawType(methods.next.owner), args: [elementType] };
  const iterator = newLocal("iterator", type);
  const next = mark({ ...call(read(iterator, span), methods.next, [], span), type: elementType });
  return {
    kind: "for",
    initializers: [declare(iterator, mark({ ...call(iterable, methods.iterator, [], span), type }), span)],
    condition: mark(call(read(iterator, span), methods.hasNext, [], span)),
    updates: [],
    body: prepend([declare(variable, convertTo(next, variable.type, types), span)], body),
    span,
    trivia,
  };
}

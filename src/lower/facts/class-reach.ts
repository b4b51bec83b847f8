/** How far the uses of a class reach. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type { TypeArgument, TypeVariable } from "../../check/types.ts";
import { visitExpressions } from "../tree/outline.ts";
import { isInterface, isPrivate, isStatic } from "../tree/queries.ts";
import type { SourceSet } from "./source-set.ts";

/**
 * Whether another module could need a class. Other files cannot name a private, local or anonymous class (JLS §6.6.1),
 * but may meet it in a supertype or a signature of a class that they can reach. The launcher needs any with a `main`.
 */
export function findExports(set: SourceSet): (symbol: ClassSymbol) => boolean {
  const reached = new Set<ClassSymbol | TypeVariable>();

  function reachType(type: TypeArgument | undefined): void {
    if (type?.kind === "class") {
      reach(type.symbol);
      [...type.args, type.outer].forEach(reachType);
    } else if (type?.kind === "variable" && !reached.has(type)) {
      reached.add(type);
      type.bounds.forEach(reachType);
    } else if (type?.kind === "array") reachType(type.element);
    else if (type?.kind === "wildcard") [type.upper, type.lower].forEach(reachType);
    else if (type?.kind === "intersection") type.parts.forEach(reachType);
  }

  function reach(symbol: ClassSymbol): void {
    if (symbol.origin === "jdk" || reached.has(symbol)) return;
    reached.add(symbol);
    if (symbol.hasOuterInstance) reach(symbol.enclosingClass!);
    [symbol.superclass, ...symbol.interfaces, ...symbol.typeParameters].forEach(reachType);
    for (const field of symbol.fields) if (!isPrivate(field)) reachType(field.type);
    for (const method of [...symbol.methods, ...symbol.constructors]) {
      if (!isPrivate(method))
        [method.returnType, ...method.parameterTypes, ...method.typeParameters].forEach(reachType);
    }
    for (const member of symbol.memberClasses) if (!member.modifiers.has("private")) reach(member);
  }

  for (const { symbol } of set.classes) {
    if (symbol.nesting === "top") reach(symbol);
    if (symbol.methods.some(({ name }) => name === "main")) set.heirsOf(symbol).forEach(reach);
  }
  return (symbol) => reached.has(symbol);
}

/**
 * Whether a class only holds static members. Its one constructor is private, so only its own file could create or extend
 * it, and no expression has its type. With no instances, it needs nothing from `JavaObject`.
 */
export function findStaticHolders(set: SourceSet): (symbol: ClassSymbol) => boolean {
  const holders = new Set(
    set.classes
      .map(({ symbol }) => symbol)
      .filter((symbol) => {
        const { constructors, fields, methods, interfaces, superclass } = symbol;
        if (isInterface(symbol) || superclass?.symbol.superclass || interfaces.length > 0) return false;
        if (symbol.nesting === "local" || symbol.hasOuterInstance || set.heirsOf(symbol).length > 1) return false;
        return constructors.length === 1 && isPrivate(constructors[0]) && [...fields, ...methods].every(isStatic);
      }),
  );
  for (const { members } of holders.size > 0 ? set.classes : []) {
    visitExpressions(members, (node) => {
      if (node.type.kind === "class") holders.delete(node.type.symbol);
    });
  }
  return (symbol) => holders.has(symbol);
}

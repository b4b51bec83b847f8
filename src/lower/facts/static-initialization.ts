/**
 * A class is initialized on first use (JLS §12.4.1), a module when it is imported. Plain static fields do where no one
 * could tell: every initializer has no effect, cannot fail, reads nothing that changes, and needs only what is loaded.
 */
import type { ClassSymbol } from "../../check/symbols.ts";
import { directSupertypes, initializerParts, isInterface, isStatic, type InitializerPart } from "../tree/queries.ts";
import { hasInertStatics, type Loading } from "./inert-statics.ts";
import { lineageOf, type SourceSet } from "./source-set.ts";
import { isExternal, recordOf } from "./external.ts";

export interface StaticInitialization extends Loading {
  hasStaticInitializer(symbol: ClassSymbol): boolean;
}

export function planStaticInitialization(
  set: SourceSet,
  inCycle: (a: ClassSymbol, b: ClassSymbol) => boolean,
): StaticInitialization {
  const decided = new Map<ClassSymbol, boolean>();

  function isLoadedBefore(used: ClassSymbol, user: ClassSymbol): boolean {
    const unit = set.unitOf(used);
    if (unit !== set.unitOf(user)) return !inCycle(used, user);
    const position = (symbol: ClassSymbol): number => unit!.classes.indexOf(set.declarationOf(symbol)!);
    return position(used) <= position(user) && directSupertypes(used).every((type) => isLoadedBefore(type, user));
  }

  function isLazy(symbol: ClassSymbol): boolean {
    if (symbol.origin === "jdk" || symbol.isPresumed) return false;
    if (isExternal(set, symbol)) return !!recordOf(set, symbol)?.lazy;
    if (!decided.has(symbol)) {
      decided.set(symbol, true);
      decided.set(
        symbol,
        initializedWith(symbol).some(isLazy) || !hasInertStatics(symbol, set, { isLazy, isLoadedBefore }),
      );
    }
    return decided.get(symbol)!;
  }

  function hasStaticInitializer(symbol: ClassSymbol): boolean {
    if (isExternal(set, symbol)) return !!recordOf(set, symbol)?.staticInitializer;
    const hasCode = (part: InitializerPart): boolean =>
      part.kind === "initializer" || (part.initializer !== undefined && part.symbol.constant === undefined);
    return isLazy(symbol) && initializerParts(set.declarationOf(symbol)!, "static").some(hasCode);
  }

  return { isLazy, hasStaticInitializer, isLoadedBefore };
}

/** The supertypes that are initialized before a class: superclasses, and interfaces with default methods. */
function initializedWith(symbol: ClassSymbol): ClassSymbol[] {
  if (isInterface(symbol)) return [];
  const hasDefaults = (type: ClassSymbol): boolean =>
    type.methods.some((m) => !isStatic(m) && !m.modifiers.has("abstract"));
  return lineageOf(symbol)
    .slice(1)
    .filter((type) => type.origin === "source" && (!isInterface(type) || hasDefaults(type)));
}

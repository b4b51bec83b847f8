import type { ClassSymbol } from "../symbols.ts";
import { rawType } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { argumentsOf, mapClassType } from "./substitution.ts";

export const isInterface = (symbol: ClassSymbol): boolean =>
  symbol.form === "interface" || symbol.form === "annotation";

export const isInnerMember = (symbol: ClassSymbol): boolean => symbol.nesting === "member" && symbol.hasOuterInstance;

export const isReference = (type: JavaType): boolean => type.kind !== "primitive" && type.kind !== "void";

export const isParameterized = (type: ClassType): boolean => type.args.length > 0 || !!type.outer;

export const isGeneric = (symbol: ClassSymbol): boolean =>
  symbol.typeParameters.length > 0 ||
  (isInnerMember(symbol) && !!symbol.enclosingClass && isGeneric(symbol.enclosingClass));

export const isRaw = (type: ClassType): boolean => !isParameterized(type) && isGeneric(type.symbol);

export const outermostClass = (symbol: ClassSymbol): ClassSymbol =>
  symbol.enclosingClass ? outermostClass(symbol.enclosingClass) : symbol;

/** The type of `this` in the class. */
export function thisType(symbol: ClassSymbol): ClassType {
  const args = symbol.typeParameters;
  const enclosing = isInnerMember(symbol) ? symbol.enclosingClass : undefined;
  return enclosing && isGeneric(enclosing)
    ? { kind: "class", symbol, args, outer: thisType(enclosing) }
    : { kind: "class", symbol, args };
}

export const declaredSupertypes = (symbol: ClassSymbol): readonly ClassType[] =>
  symbol.superclass ? [symbol.superclass, ...symbol.interfaces] : symbol.interfaces;

const ancestorCache = new WeakMap<ClassSymbol, ReadonlySet<ClassSymbol>>();

/** The class, then its superclasses, then its interfaces. `Object` is not among those of an interface. */
export function ancestors(symbol: ClassSymbol): ReadonlySet<ClassSymbol> {
  let known = ancestorCache.get(symbol);
  if (!known) {
    const all = new Set([symbol]);
    for (const type of declaredSupertypes(symbol)) for (const inherited of ancestors(type.symbol)) all.add(inherited);
    ancestorCache.set(symbol, (known = all));
  }
  return known;
}

export const isSubclass = (sub: ClassSymbol, sup: ClassSymbol): boolean =>
  sub === sup || sup.binaryName === "java.lang.Object" || ancestors(sub).has(sup);

const ARRAY_SUPERTYPES = ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"];

/** The supertype of `type` that is an instance of `symbol`. Those of a raw type are erased (JLS §4.8). */
export function asSuper(type: JavaType, symbol: ClassSymbol): ClassType | undefined {
  switch (type.kind) {
    case "class": {
      if (type.symbol === symbol) return type;
      if (!isSubclass(type.symbol, symbol)) return undefined;
      if (!isGeneric(symbol) || isRaw(type)) return rawType(symbol);
      if (!holdsWildcard(type)) {
        const view = inheritedView(type.symbol, symbol);
        return view && mapClassType(view, argumentsOf(type));
      }
      // What a wildcard becomes depends on the bounds of each variable that it passes through.
      const next = nextTowards(type.symbol, symbol);
      return next && asSuper(mapClassType(next, argumentsOf(type)), symbol);
    }
    case "array":
      return ARRAY_SUPERTYPES.includes(symbol.binaryName) ? rawType(symbol) : undefined;
    case "variable":
    case "intersection":
      for (const part of type.kind === "variable" ? type.bounds : type.parts) {
        const found = asSuper(part, symbol);
        if (found) return found;
      }
      return undefined;
    case "primitive":
    case "void":
    case "null":
    case "error":
      return undefined;
  }
}

const holdsWildcard = ({ args, outer }: ClassType): boolean =>
  args.some(({ kind }) => kind === "wildcard") || (!!outer && holdsWildcard(outer));

const nextTowards = (heir: ClassSymbol, ancestor: ClassSymbol): ClassType | undefined =>
  declaredSupertypes(heir).find((direct) => isSubclass(direct.symbol, ancestor));

const viewCache = new WeakMap<ClassSymbol, Map<ClassSymbol, ClassType | undefined>>();

/** A generic ancestor in terms of the heir's own type parameters. */
function inheritedView(heir: ClassSymbol, ancestor: ClassSymbol): ClassType | undefined {
  let views = viewCache.get(heir);
  if (!views) viewCache.set(heir, (views = new Map()));
  let view = views.get(ancestor);
  if (!view) {
    const next = nextTowards(heir, ancestor);
    views.set(ancestor, (view = next && asSuper(next, ancestor)));
  }
  return view;
}

/** The types that give a type its members: itself, or what bounds it. None is a variable or an intersection. */
export function upperParts(type: JavaType): readonly JavaType[] {
  if (type.kind === "variable") return type.bounds.flatMap(upperParts);
  return type.kind === "intersection" ? type.parts.flatMap(upperParts) : [type];
}

export const classParts = (type: JavaType): ClassType[] =>
  type.kind === "class" ? [type] : upperParts(type).filter((part) => part.kind === "class");

export const intersect = (parts: readonly JavaType[]): JavaType =>
  parts.length === 1 ? parts[0] : { kind: "intersection", parts };

/** The generic classes that both types have among their supertypes. */
export function sharedGenericClasses(a: JavaType, b: JavaType): ClassSymbol[] {
  const others = classParts(b);
  return classParts(a)
    .flatMap((part) => [...ancestors(part.symbol)])
    .filter((symbol) => symbol.typeParameters.length > 0 && others.some((part) => isSubclass(part.symbol, symbol)));
}

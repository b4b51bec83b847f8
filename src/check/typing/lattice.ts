import type { ClassSymbol } from "../symbols.ts";
import { arrayOf, ERROR, NULL, rawType } from "../types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable } from "../types.ts";
import { ancestors, asSuper, classParts, intersect, isInterface, isReference } from "./hierarchy.ts";
import { isParameterized, isSubclass, upperParts } from "./hierarchy.ts";
import type { Library } from "./library.ts";
import { isObject, mentions, someType, UNBOUNDED } from "./substitution.ts";
import { isSameType, isSubtype, mostSpecificParts } from "./subtyping.ts";

/** The greatest lower bound (JLS §5.1.10). */
export function glb(types: readonly JavaType[]): JavaType {
  const least = types.find((type) => types.every((other) => isSubtype(type, other)));
  if (least) return least;
  const needed = types.filter((type) => !types.some((other) => isSubtype(other, type) && !isSubtype(type, other)));
  return intersect(mostSpecificParts(needed));
}

type Pair = readonly [TypeArgument, TypeArgument];

/** The least upper bound of reference types (JLS §4.10.4). An infinite type is cut off with `?` where it recurs. */
export function lub(library: Library, all: readonly JavaType[], open: readonly Pair[] = []): JavaType {
  if (all.includes(ERROR)) return ERROR;
  const types = all.filter((type) => type !== NULL);
  if (types.length === 0) return NULL;
  const isRawAgainst = (type: JavaType, other: JavaType): boolean =>
    type.kind === "class" && isParameterized(type) && asSuper(other, type.symbol)?.args.length === 0;
  const greatest = types.find((type) => types.every((other) => isSubtype(other, type) && !isRawAgainst(type, other)));
  if (greatest) return greatest;

  const elements = types.map((type) => upperParts(type).find((part) => part.kind === "array")?.element);
  if (elements.every((element): element is JavaType => !!element && isReference(element))) {
    return arrayOf(lub(library, elements, open));
  }
  const firstParts = elements[0]
    ? [library.type("java.io.Serializable"), library.type("java.lang.Cloneable")]
    : classParts(types[0]);
  const shared = [...new Set(firstParts.flatMap((part) => [...ancestors(part.symbol)]))].filter((symbol) =>
    types.every((type) => asSuper(type, symbol)),
  );
  const minimal = shared
    .filter((symbol) => !shared.some((other) => other !== symbol && isSubclass(other, symbol)))
    .sort((a, b) => Number(isInterface(a)) - Number(isInterface(b)));
  if (minimal.length === 0) return library.object;
  return intersect(minimal.map((symbol) => leastParameterization(library, symbol, types, open)));
}

function leastParameterization(
  library: Library,
  symbol: ClassSymbol,
  types: readonly JavaType[],
  open: readonly Pair[],
): ClassType {
  const views = types.flatMap((type) => asSuper(type, symbol) ?? []);
  if (!views.every(isParameterized)) return rawType(symbol);
  return views.reduce((a, b) => ({
    ...a,
    args: a.args.map((arg, index) => leastContainingArgument(library, arg, b.args[index], open)),
  }));
}

function leastContainingArgument(
  library: Library,
  a: TypeArgument,
  b: TypeArgument,
  open: readonly Pair[],
): TypeArgument {
  if (isSameType(a, b)) return a;
  if (open.length > 2 || open.some(([x, y]) => isSameType(x, a) && isSameType(y, b))) return UNBOUNDED;
  const [lowerA, lowerB] = [a, b].map((arg) => (arg.kind === "wildcard" ? arg.lower : arg));
  const [upperA, upperB] = [a, b].map((arg) => (arg.kind === "wildcard" ? arg.upper : arg));
  if (upperA && upperB) {
    const upper = lub(library, [upperA, upperB], [...open, [a, b]]);
    return isObject(upper) ? UNBOUNDED : { kind: "wildcard", upper };
  }
  return lowerA && lowerB ? { kind: "wildcard", lower: glb([lowerA, lowerB]) } : UNBOUNDED;
}

const isFresh = (type: TypeArgument): boolean => type.kind === "variable" && !type.owner;

/** The nearest supertype that mentions no fresh variable (JLS §4.10.5). */
export function upwardProjection(type: JavaType, open: readonly TypeVariable[] = []): JavaType {
  if (!someType(type, isFresh)) return type;
  switch (type.kind) {
    case "variable":
      return intersect(type.bounds.map((bound) => upwardProjection(bound, [...open, type])));
    case "array":
      return arrayOf(upwardProjection(type.element, open));
    case "intersection":
      return intersect(type.parts.map((part) => upwardProjection(part, open)));
    case "class":
      return projectClass(type, open);
    default:
      return type;
  }
}

function projectClass(type: ClassType, open: readonly TypeVariable[]): ClassType {
  const parameters = type.symbol.typeParameters;
  const args = type.args.map((arg, index): TypeArgument => {
    if (!someType(arg, isFresh)) return arg;
    const written = arg.kind === "wildcard" ? arg.upper : arg;
    if (written && !(written.kind === "variable" && open.includes(written))) {
      const upper = upwardProjection(written, open);
      const declared = intersect(parameters[index].bounds);
      const addsNothing = isObject(upper) || (!mentions(declared, parameters) && isSubtype(declared, upper));
      if (!addsNothing) return { kind: "wildcard", upper };
    }
    const lower = downwardProjection(arg.kind === "wildcard" ? arg.lower : arg);
    return lower ? { kind: "wildcard", lower } : UNBOUNDED;
  });
  return { ...type, args, outer: type.outer && projectClass(type.outer, open) };
}

function downwardProjection(type: JavaType | undefined): JavaType | undefined {
  if (!type || !someType(type, isFresh)) return type;
  return type.kind === "variable" ? downwardProjection(type.lowerBound) : undefined;
}

import { isUnknown, mayExtend, openPart } from "../presume/symbols.ts";
import { erase } from "../types.ts";
import type { ClassType, JavaType, PrimitiveName, TypeArgument, WildcardType } from "../types.ts";
import { asSuper, isInterface, isParameterized, isRaw, isReference, isSubclass } from "./hierarchy.ts";
import { argumentsOf, isObject, mapType } from "./substitution.ts";
import type { OpenVariable } from "./substitution.ts";

const WIDENS_TO: Readonly<Record<PrimitiveName, readonly PrimitiveName[]>> = {
  boolean: [],
  byte: ["short", "int", "long", "float", "double"],
  short: ["int", "long", "float", "double"],
  char: ["int", "long", "float", "double"],
  int: ["long", "float", "double"],
  long: ["float", "double"],
  float: ["double"],
  double: [],
};

/** Subtyping with wildcards is undecidable; a question nested this deep is taken to be one that recurs. */
const MAX_DEPTH = 24;

/** `? extends Object` is `?`. */
export const upperBoundOf = (wildcard: WildcardType): JavaType | undefined =>
  wildcard.upper && !isObject(wildcard.upper) ? wildcard.upper : undefined;

export function isSameType(a: TypeArgument, b: TypeArgument): boolean {
  if (a === b || a.kind === "error" || b.kind === "error" || isUnknown(a) || isUnknown(b)) return true;
  switch (a.kind) {
    case "class":
      return (
        b.kind === "class" &&
        a.symbol === b.symbol &&
        areSameTypes(a.args, b.args) &&
        (!a.outer || !b.outer || isSameType(a.outer, b.outer))
      );
    case "array":
      return b.kind === "array" && isSameType(a.element, b.element);
    case "wildcard":
      return b.kind === "wildcard" && isSameBound(upperBoundOf(a), upperBoundOf(b)) && isSameBound(a.lower, b.lower);
    case "intersection":
      return (
        b.kind === "intersection" &&
        a.parts.length === b.parts.length &&
        a.parts.every((part) => b.parts.some((other) => isSameType(part, other)))
      );
    case "primitive":
    case "variable":
    case "void":
    case "null":
      return false;
  }
}

const isSameBound = (a: JavaType | undefined, b: JavaType | undefined): boolean =>
  a && b ? isSameType(a, b) : a === b;

export const areSameTypes = (a: readonly TypeArgument[], b: readonly TypeArgument[]): boolean =>
  a.length === b.length && a.every((type, index) => isSameType(type, b[index]));

/** JLS §4.10. */
export const isSubtype = (sub: JavaType, sup: JavaType): boolean => isSubtypeAt(sub, sup, 0);

/** Without the supertypes that an unknown type may have. */
export const isProvenSubtype = (sub: JavaType, sup: JavaType): boolean =>
  isSubtype(sub, sup) &&
  (sub === sup || !openPart(sub) || (sup.kind === "class" ? !!asSuper(sub, sup.symbol) : !isUnknown(sub)));

function isSubtypeAt(sub: JavaType, sup: JavaType, depth: number): boolean {
  if (sub === sup || sub.kind === "error" || sup.kind === "error" || depth > MAX_DEPTH) return true;
  if (isUnknown(sub) || isUnknown(sup)) return sub.kind !== "void";
  if (sub.kind === "primitive") return sup.kind === "primitive" && WIDENS_TO[sub.name].includes(sup.name);
  if (!isReference(sub) || !isReference(sup)) return false;
  if (sub.kind === "null" || isObject(sup)) return true;
  if (sup.kind === "intersection") return sup.parts.every((part) => isSubtypeAt(sub, part, depth));
  if (sup.kind === "variable" && sup.lowerBound && isSubtypeAt(sub, sup.lowerBound, depth + 1)) return true;
  if (sub.kind === "variable") return sub.bounds.some((bound) => isSubtypeAt(bound, sup, depth));
  if (sub.kind === "intersection") return sub.parts.some((part) => isSubtypeAt(part, sup, depth));
  if (sup.kind === "array") {
    if (sub.kind !== "array") return false;
    return isReference(sub.element)
      ? isSubtypeAt(sub.element, sup.element, depth)
      : isSameType(sub.element, sup.element);
  }
  if (sup.kind !== "class") return false;
  if (sub.kind === "class" && !isSubclass(sub.symbol, sup.symbol)) return mayExtend(sub, sup.symbol);
  if (!isParameterized(sup)) return !!asSuper(sub, sup.symbol);
  if (isSameType(sub, sup)) return true;
  const view = asSuper(capture(sub), sup.symbol);
  return !!view && hasContainedArguments(view, sup, depth + 1);
}

const hasContainedArguments = (sub: ClassType, sup: ClassType, depth: number): boolean =>
  sub.args.length === sup.args.length &&
  !isRaw(sub) &&
  sup.args.every((arg, index) => contains(arg, sub.args[index], depth)) &&
  (!sub.outer || !sup.outer || isSubtypeAt(sub.outer, sup.outer, depth));

/** JLS §4.5.1. */
function contains(outer: TypeArgument, inner: TypeArgument, depth: number): boolean {
  if (outer.kind !== "wildcard") return isSameType(outer, inner);
  if (outer.lower) {
    const lower = inner.kind === "wildcard" ? inner.lower : inner;
    return !!lower && isSubtypeAt(outer.lower, lower, depth);
  }
  const limit = upperBoundOf(outer);
  const upper = inner.kind === "wildcard" ? inner.upper : inner;
  return !limit || (!!upper && isSubtypeAt(upper, limit, depth));
}

/** Whether only an unchecked conversion leads from one type to the other (JLS §5.1.9). */
export function needsUncheckedConversion(from: JavaType, to: JavaType): boolean {
  if (to.kind === "array") return from.kind === "array" && needsUncheckedConversion(from.element, to.element);
  if (to.kind !== "class" || !isParameterized(to)) return false;
  const view = asSuper(from, to.symbol);
  return !!view && isRaw(view);
}

export const isSubtypeUnchecked = (from: JavaType, to: JavaType): boolean =>
  isSubtype(from, to) || needsUncheckedConversion(from, to);

export const hasWildcards = (type: JavaType): boolean =>
  type.kind === "class" && type.args.some((arg) => arg.kind === "wildcard");

/** Capture conversion (JLS §5.1.10). */
export function capture(type: JavaType): JavaType {
  if (type.kind === "intersection" && type.parts.some(hasWildcards)) return { ...type, parts: type.parts.map(capture) };
  return type.kind === "class" ? captureClass(type) : type;
}

export function captureClass(type: ClassType): ClassType {
  const outer = type.outer && captureClass(type.outer);
  if (!hasWildcards(type)) return outer === type.outer ? type : { ...type, outer };
  const args = type.args.map((arg, index) => onlyMatch(arg, type.symbol.typeParameters[index].bounds) ?? arg);
  const fresh = args.map((arg, index): OpenVariable | undefined => {
    if (arg.kind !== "wildcard") return undefined;
    const parameter = type.symbol.typeParameters[index];
    const bounds = [arg.upper ?? erase(parameter)];
    return { kind: "variable", name: parameter.name, bounds, lowerBound: arg.lower, captured: arg };
  });
  const captured: ClassType = {
    kind: "class",
    symbol: type.symbol,
    args: args.map((arg, index) => fresh[index] ?? arg),
    outer,
  };
  fresh.forEach((variable, index) => {
    if (!variable) return;
    const declared = type.symbol.typeParameters[index].bounds.map((bound) => mapType(bound, argumentsOf(captured)));
    const upper = variable.captured?.upper;
    variable.bounds = upper ? mostSpecificParts([upper, ...declared]) : declared;
  });
  return captured;
}

/** As javac has it, `? super T` captures as `T` itself where `T` is the parameter's bound, as in `? super Object`. */
function onlyMatch(arg: ClassType["args"][number], bounds: readonly JavaType[]): JavaType | undefined {
  const lower = arg.kind === "wildcard" ? arg.lower : undefined;
  return lower?.kind === "class" && bounds.length === 1 && isSameType(lower, bounds[0]) ? lower : undefined;
}

/** Drops what another part implies, judging classes by their erasure so that it can run while bounds are unfinished. */
export function mostSpecificParts(types: readonly JavaType[]): JavaType[] {
  const parts = types.flatMap((type) => (type.kind === "intersection" ? type.parts : [type]));
  const implies = (a: JavaType, b: JavaType): boolean => {
    if (b.kind !== "class") return isSubtype(a, b);
    if (a.kind === "class" && isRaw(a) && isParameterized(b) && a.symbol === b.symbol) return false;
    return a.kind === "class" ? isSubclass(a.symbol, b.symbol) : !!asSuper(a, b.symbol);
  };
  let kept: JavaType[] = [];
  for (const part of parts) {
    if (!kept.some((other) => implies(other, part))) kept = [...kept.filter((other) => !implies(part, other)), part];
  }
  const rank = (type: JavaType): number => Number(type.kind === "class" && isInterface(type.symbol));
  return kept.sort((a, b) => rank(a) - rank(b));
}

import { isUnknown, presumedAncestor } from "../presume/symbols.ts";
import type { ClassSymbol, Constant } from "../symbols.ts";
import { BOOLEAN, BYTE, CHAR, DOUBLE, FLOAT, INT, LONG, SHORT } from "../types.ts";
import type { ClassType, JavaType, PrimitiveType, TypeArgument } from "../types.ts";
import { convertConstant } from "./constants.ts";
import { asSuper, isInterface, isReference, isSubclass, sharedGenericClasses, upperParts } from "./hierarchy.ts";
import { primitiveOf, unboxed } from "./library.ts";
import type { Library } from "./library.ts";
import { someType } from "./substitution.ts";
import { isSameType, isSubtype, isSubtypeUnchecked } from "./subtyping.ts";

export const isNumeric = (type: JavaType | undefined): type is PrimitiveType =>
  type?.kind === "primitive" && type !== BOOLEAN;

export const isIntegral = (type: JavaType | undefined): boolean => isNumeric(type) && type !== FLOAT && type !== DOUBLE;

/** Unary or binary numeric promotion (JLS §5.6). */
export const promote = (...types: readonly PrimitiveType[]): PrimitiveType =>
  [DOUBLE, FLOAT, LONG].find((wide) => types.includes(wide)) ?? INT;

/** A loose invocation context (JLS §5.3). */
export function isLooselyCompatible(library: Library, from: JavaType, to: JavaType): boolean {
  if (isSubtypeUnchecked(from, to)) return true;
  if (from.kind === "primitive") return isReference(to) && isSubtype(library.boxed(from), to);
  const primitive = to.kind === "primitive" ? unboxed(from) : undefined;
  return !!primitive && isSubtype(primitive, to);
}

/** Whether an assignment may narrow the constant to `to` or to its primitive (JLS §5.2). */
export function fitsByNarrowing(from: JavaType, constant: Constant | undefined, to: JavaType): boolean {
  if (constant === undefined || !isNumeric(from) || !isSubtype(from, INT)) return false;
  const narrow = to.kind === "variable" ? undefined : primitiveOf(to);
  return (narrow === BYTE || narrow === SHORT || narrow === CHAR) && convertConstant(constant, narrow) === constant;
}

/** A casting context (JLS §5.5). */
export function isCastable(library: Library, from: JavaType, to: JavaType): boolean {
  if (from.kind === "error" || to.kind === "error") return true;
  if (from.kind === "void" || to.kind === "void") return false;
  if (isUnknown(from)) return true;
  if (from.kind === "primitive") {
    return to.kind === "primitive" ? (from === BOOLEAN) === (to === BOOLEAN) : isSubtype(library.boxed(from), to);
  }
  if (to.kind !== "primitive") return isReferenceCastable(from, to);
  const primitive = unboxed(from);
  return primitive ? isSubtype(primitive, to) : from.kind !== "null" && isReferenceCastable(from, library.boxed(to));
}

function isReferenceCastable(from: JavaType, to: JavaType): boolean {
  if (isSubtype(from, to)) return true;
  return upperParts(from).every((a) => upperParts(to).every((b) => canOverlap(a, b)));
}

function canOverlap(a: JavaType, b: JavaType): boolean {
  if (a.kind === "array" && b.kind === "array") {
    const areReferences = isReference(a.element) && isReference(b.element);
    return areReferences ? isReferenceCastable(a.element, b.element) : isSameType(a.element, b.element);
  }
  if (a.kind !== "class" || b.kind !== "class") return isSubtype(a, b) || isSubtype(b, a);
  return !areDisjoint(a.symbol, b.symbol) && !hasDistinctParameterizations(a, b);
}

/** JLS §5.1.6.1. */
function areDisjoint(a: ClassSymbol, b: ClassSymbol): boolean {
  if (isSubclass(a, b) || isSubclass(b, a) || presumedAncestor(a) || presumedAncestor(b)) return false;
  if (!isInterface(a) && !isInterface(b)) return true;
  const isClosedTo = (symbol: ClassSymbol, other: ClassSymbol): boolean =>
    symbol.modifiers.has("final") ||
    (symbol.modifiers.has("sealed") &&
      symbol.permitted.length > 0 &&
      symbol.permitted.every((subclass) => areDisjoint(subclass, other)));
  return isClosedTo(a, b) || isClosedTo(b, a);
}

function hasDistinctParameterizations(a: ClassType, b: ClassType): boolean {
  return sharedGenericClasses(a, b).some((symbol) => {
    const [left, right] = [a, b].map((type) => asSuper(type, symbol)?.args ?? []);
    return left.length === right.length && left.some((arg, index) => areProvablyDistinct(arg, right[index]));
  });
}

/** JLS §4.5. */
function areProvablyDistinct(a: TypeArgument, b: TypeArgument): boolean {
  const isOpen = (arg: TypeArgument): boolean =>
    someType(arg, ({ kind }) => kind === "variable" || kind === "wildcard");
  if (!isOpen(a) && !isOpen(b)) return !isSameType(a, b);
  const [left, right] = [a, b].map((arg) => (arg.kind === "wildcard" ? arg.upper : arg));
  if (!left || !right) return false;
  return upperParts(left).some((x) =>
    upperParts(right).some((y) => x.kind === "class" && y.kind === "class" && areDisjoint(x.symbol, y.symbol)),
  );
}

/** JLS §4.7. */
export function isReifiable(type: JavaType): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind !== "variable" && type.kind !== "intersection";
  const isUnbounded = (arg: TypeArgument): boolean => arg.kind === "wildcard" && !arg.upper && !arg.lower;
  return type.args.every(isUnbounded) && (!type.outer || isReifiable(type.outer));
}

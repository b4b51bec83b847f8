import { arrayOf, isClassNamed } from "../types.ts";
import type { ClassType, JavaType, TypeArgument, TypeVariable, WildcardType } from "../types.ts";

export type Substitution = (variable: TypeVariable) => TypeArgument | undefined;

/** A variable whose bounds are filled in once it exists, since they may mention it. */
export type OpenVariable = { -readonly [Key in keyof TypeVariable]: TypeVariable[Key] };

export const UNBOUNDED: WildcardType = { kind: "wildcard" };
export const NO_SUBSTITUTION: Substitution = () => undefined;

export const isObject = (type: TypeArgument): boolean => isClassNamed(type, "java.lang.Object");

export const pairing =
  (from: readonly TypeVariable[], to: readonly TypeArgument[], otherwise = NO_SUBSTITUTION): Substitution =>
  (variable) =>
    to[from.indexOf(variable)] ?? otherwise(variable);

/** Maps the type parameters of a class, and of the classes around it, to the arguments of `type`. */
export const argumentsOf = (type: ClassType): Substitution =>
  pairing(type.symbol.typeParameters, type.args, type.outer && argumentsOf(type.outer));

/** Keeps the identity of whatever does not change. Where no wildcard may stand, its upper bound does. */
export function mapType(type: JavaType, substitution: Substitution): JavaType {
  switch (type.kind) {
    case "variable": {
      const replacement = substitution(type) ?? type;
      if (replacement.kind !== "wildcard") return replacement;
      return replacement.upper ?? type.bounds[0];
    }
    case "class":
      return mapClassType(type, substitution);
    case "array": {
      const element = mapType(type.element, substitution);
      return element === type.element ? type : arrayOf(element);
    }
    case "intersection": {
      const parts = type.parts.map((part) => mapType(part, substitution));
      return isUnchanged(parts, type.parts) ? type : { kind: "intersection", parts };
    }
    case "primitive":
    case "void":
    case "null":
    case "error":
      return type;
  }
}

export function mapClassType(type: ClassType, substitution: Substitution): ClassType {
  if (type.args.length === 0 && !type.outer) return type;
  const args = type.args.map((arg) => mapArgument(arg, substitution));
  const outer = type.outer && mapClassType(type.outer, substitution);
  return outer === type.outer && isUnchanged(args, type.args)
    ? type
    : { kind: "class", symbol: type.symbol, args, outer };
}

export function mapArgument(arg: TypeArgument, substitution: Substitution): TypeArgument {
  if (arg.kind === "variable") return substitution(arg) ?? arg;
  if (arg.kind !== "wildcard") return mapType(arg, substitution);
  const side = arg.upper ? "upper" : "lower";
  const bound = arg[side];
  if (!bound) return arg;
  const mapped = mapArgument(bound, substitution);
  if (mapped === bound) return arg;
  return { kind: "wildcard", [side]: mapped.kind === "wildcard" ? mapped[side] : mapped };
}

const isUnchanged = (a: readonly TypeArgument[], b: readonly TypeArgument[]): boolean =>
  a.every((type, index) => type === b[index]);

export const substitute = (type: JavaType, from: readonly TypeVariable[], to: readonly TypeArgument[]): JavaType =>
  from.length === 0 ? type : mapType(type, pairing(from, to));

/** Whether `test` holds for the type or a type written inside it. The bounds of variables are not entered. */
export function someType(type: TypeArgument, test: (type: TypeArgument) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      return type.args.some((arg) => someType(arg, test)) || (!!type.outer && someType(type.outer, test));
    case "array":
      return someType(type.element, test);
    case "intersection":
      return type.parts.some((part) => someType(part, test));
    case "wildcard": {
      const bound = type.upper ?? type.lower;
      return !!bound && someType(bound, test);
    }
    default:
      return false;
  }
}

export const mentions = (type: TypeArgument, variables: readonly TypeVariable[]): boolean =>
  variables.length > 0 && someType(type, (part) => part.kind === "variable" && variables.includes(part));

const isError = ({ kind }: TypeArgument): boolean => kind === "error";

export const isErroneous = (type: TypeArgument): boolean => someType(type, isError);

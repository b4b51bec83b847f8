import type { ClassSymbol, MethodSymbol } from "../symbols.ts";
import type { MethodSignature } from "../type-system.ts";
import { isClassNamed } from "../types.ts";
import type { ClassType, JavaType } from "../types.ts";
import { ancestors, intersect, isInterface, thisType } from "./hierarchy.ts";
import { glb } from "./lattice.ts";
import { isAbstract, isSubsignature, memberMethods, memberSignature } from "./members.ts";
import { isObject, mentions } from "./substitution.ts";
import { hasWildcards, isSubtype } from "./subtyping.ts";

function isPublicMethodOfObject({ name, parameterTypes }: MethodSymbol): boolean {
  if (name === "equals") return parameterTypes.length === 1 && isClassNamed(parameterTypes[0], "java.lang.Object");
  return (name === "hashCode" || name === "toString") && parameterTypes.length === 0;
}

const functionalMethods = new WeakMap<ClassSymbol, MethodSymbol | undefined>();

/** The single abstract method of a functional interface (JLS §9.8). */
export function functionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
  if (!functionalMethods.has(symbol)) functionalMethods.set(symbol, findFunctionalMethod(symbol));
  return functionalMethods.get(symbol);
}

function findFunctionalMethod(symbol: ClassSymbol): MethodSymbol | undefined {
  if (symbol.form !== "interface" || symbol.modifiers.has("sealed")) return undefined;
  const methods = [...ancestors(symbol)]
    .flatMap((owner) => owner.methods)
    .filter((method) => isAbstract(method) && !isPublicMethodOfObject(method))
    .filter((method) => memberMethods(symbol, method.name).includes(method));
  const site = thisType(symbol);
  const covering = methods.filter((method) => methods.every((other) => isSubsignature(site, method, other)));
  const returnType = (method: MethodSymbol): JavaType => memberSignature(site, method).returnType;
  return (
    covering.find((method) => covering.every((other) => isSubtype(returnType(method), returnType(other)))) ??
    covering[0]
  );
}

/** The functional interface in a target type, which may be an intersection with marker interfaces. */
export function functionalInterface(target: JavaType): ClassType | undefined {
  if (target.kind === "class") return functionalMethod(target.symbol) && target;
  if (target.kind !== "intersection") return undefined;
  if (!target.parts.every((part) => isObject(part) || (part.kind === "class" && isInterface(part.symbol)))) {
    return undefined;
  }
  const found = target.parts.flatMap((part) => functionalInterface(part) ?? []);
  return new Set(found.map((part) => functionalMethod(part.symbol)?.name)).size === 1 ? found[0] : undefined;
}

/** JLS §9.9. */
export function nonWildcardParameterization(type: ClassType): ClassType {
  if (!hasWildcards(type)) return type;
  const parameters = type.symbol.typeParameters;
  const args = type.args.map((arg, index) => {
    if (arg.kind !== "wildcard") return arg;
    if (arg.lower) return arg.lower;
    const declared = intersect(parameters[index].bounds);
    if (!arg.upper) return declared;
    return isObject(declared) || mentions(declared, parameters) ? arg.upper : glb([arg.upper, declared]);
  });
  return { kind: "class", symbol: type.symbol, args, outer: type.outer };
}

export interface FunctionType extends MethodSignature {
  /** The functional interface, without wildcards. */
  readonly type: ClassType;
  readonly method: MethodSymbol;
}

export function functionType(target: JavaType): FunctionType | undefined {
  const found = functionalInterface(target);
  const method = found && functionalMethod(found.symbol);
  if (!found || !method) return undefined;
  const type = nonWildcardParameterization(found);
  const { parameterTypes, returnType } = memberSignature(type, method);
  return { type, method, parameterTypes, returnType };
}

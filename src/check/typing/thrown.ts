/** Checked exception types, and the `throws` clauses of methods as members (JLS §11.1.1). */
import type { MethodSymbol } from "../symbols.ts";
import { erase } from "../types.ts";
import type { JavaType } from "../types.ts";
import type { FunctionType } from "./functional.ts";
import { classParts, isInterface } from "./hierarchy.ts";
import type { Library } from "./library.ts";
import { isAbstract, isSubsignature, memberMethods, siteSubstitution, viewType } from "./members.ts";
import { substitute } from "./substitution.ts";
import { isSubtype } from "./subtyping.ts";

export const isCoveredBy = (type: JavaType, handlers: readonly JavaType[]): boolean =>
  handlers.some((handler) => isSubtype(type, handler));

export const isChecked = (library: Library, type: JavaType): boolean =>
  isSubtype(type, library.type("java.lang.Throwable")) &&
  !isCoveredBy(type, [library.type("java.lang.RuntimeException"), library.type("java.lang.Error")]);

/** The exceptions that both lists allow. */
export const commonThrown = (a: readonly JavaType[], b: readonly JavaType[]): JavaType[] => [
  ...a.filter((type) => isCoveredBy(type, b)),
  ...b.filter((type) => isCoveredBy(type, a) && !a.includes(type)),
];

const thrownAt = (site: JavaType, method: MethodSymbol): JavaType[] =>
  method.thrownTypes.map((type) => viewType(type, siteSubstitution(site, method)));

/** What a function type may throw: only what all the abstract methods that it stands for may (JLS §9.9). */
export function thrownByFunction({ type, method }: Pick<FunctionType, "type" | "method">): readonly JavaType[] {
  if (method.thrownTypes.length === 0) return [];
  const adapt = (thrown: JavaType, { typeParameters }: MethodSymbol): JavaType =>
    typeParameters.length > method.typeParameters.length
      ? erase(thrown)
      : substitute(thrown, typeParameters, method.typeParameters);
  return memberMethods(type.symbol, method.name)
    .filter((other) => other !== method && isAbstract(other) && isSubsignature(type, method, other))
    .map((other) => thrownAt(type, other).map((thrown) => adapt(thrown, other)))
    .reduce(commonThrown, thrownAt(type, method));
}

/** What closing a resource of this type may throw (JLS §14.20.3). */
export function thrownByClose(resource: JavaType): readonly JavaType[] {
  const methods = classParts(resource)
    .flatMap(({ symbol }) => memberMethods(symbol, "close"))
    .filter((method) => method.parameterTypes.length === 0);
  const concrete = methods.find((method) => !isAbstract(method) && !isInterface(method.owner));
  const clauses = (concrete ? [concrete] : methods).map((method) => thrownAt(resource, method));
  return clauses.length > 0 ? clauses.reduce(commonThrown) : [];
}

/** The members of a test class that JUnit sees, and its orders for them. */
import { compareText } from "../../compare-text.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols.ts";
import { erase, type JavaType } from "../../check/types.ts";
import { lineageOf, type SourceSet } from "../facts/source-set.ts";
import { directSupertypes, isInterface, isStatic } from "../tree/queries.ts";

export const hashOf = (text: string): number =>
  text.split("").reduce((hash, letter) => (Math.imul(hash, 31) + letter.charCodeAt(0)) | 0, 0);

/** JUnit's default order within one class. */
export const byHash = (a: { name: string }, b: { name: string }): number =>
  hashOf(a.name) - hashOf(b.name) || compareText(a.name, b.name);

/** The source supertypes, each before its subtypes and a superclass before interfaces, and then the class. */
export const topDown = (symbol: ClassSymbol): ClassSymbol[] =>
  symbol.origin === "source" ? [...new Set([...directSupertypes(symbol).flatMap(topDown), symbol])] : [];

/** The class, its interfaces, and then the same for its superclass. */
export function bottomUp(symbol: ClassSymbol | undefined): ClassSymbol[] {
  if (symbol?.origin !== "source") return [];
  const interfaces = symbol.interfaces.flatMap((type) => bottomUp(type.symbol));
  return [...new Set([symbol, ...interfaces, ...bottomUp(symbol.superclass?.symbol)])];
}

/** The methods of `owner` that nothing overrides in `site`. */
export function methodsSeenFrom(site: ClassSymbol, owner: ClassSymbol, set: SourceSet): MethodSymbol[] {
  if (owner === site) return [...owner.methods];
  const others = lineageOf(site).flatMap((type) =>
    type !== owner && (set.types.isSubclass(type, owner) || (isInterface(owner) && !isInterface(type)))
      ? type.methods.filter((method) => !isStatic(method))
      : [],
  );
  return owner.methods.filter(
    (method) => !others.some((other) => other.name === method.name && set.types.overrides(other, method, site)),
  );
}

export const fieldsOf = (symbol: ClassSymbol): FieldSymbol[] => topDown(symbol).flatMap(({ fields }) => fields);

export function simpleName(type: JavaType): string {
  const erased = erase(type);
  if (erased.kind === "array") return `${simpleName(erased.element)}[]`;
  return erased.kind === "class" ? erased.symbol.name : erased.kind === "primitive" ? erased.name : erased.kind;
}

export const signatureOf = ({ name, parameterTypes }: MethodSymbol): string =>
  `${name}(${parameterTypes.map(simpleName).join(", ")})`;

/** Without the enclosing instance that flattening has put first. */
export function parameterNames(method: MethodSymbol, set: SourceSet): string[] {
  const declared = set.methodOf(method)?.parameters ?? [];
  return method.parameterTypes.map((_, i, all) => declared.at(i - all.length)?.name ?? `value${i + 1}`);
}

export const plainConstructor = ({
  constructors,
  hasOuterInstance,
  modifiers,
}: ClassSymbol): MethodSymbol | undefined =>
  hasOuterInstance || modifiers.has("abstract")
    ? undefined
    : constructors.find(({ parameterTypes }) => parameterTypes.length === 0);

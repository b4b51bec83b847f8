/** A library's names are fixed, so two members that first meet in a class of its user cannot be kept apart. */
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../check/symbols.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { clashingLibraryNames } from "../diagnostics/libraries.ts";
import { isExternal } from "./facts/external.ts";
import type { Facts } from "./facts/facts.ts";
import { append, lineageOf, type SourceSet } from "./facts/source-set.ts";
import { erasedName } from "./tree/build.ts";
import { directSupertypes, isPrivate, isStatic } from "./tree/queries.ts";

type Member = FieldSymbol | MethodSymbol;

export function reportLibraryClashes(set: SourceSet, facts: Facts, report: Report): void {
  const { types } = set;

  function membersByName(symbol: ClassSymbol): Map<string, Member[]> {
    const byName = new Map<string, Member[]>();
    for (const ancestor of lineageOf(symbol)) {
      if (ancestor.origin !== "jdk" && !isExternal(set, ancestor)) continue;
      for (const method of ancestor.methods.filter((each) => !isStatic(each)))
        for (const name of facts.methodNames(method)) append(byName, name, method);
      for (const member of set.declarationOf(ancestor)?.members ?? []) {
        if (member.kind === "fieldDeclaration" && !isStatic(member.symbol))
          append(byName, facts.fieldName(member.symbol), member.symbol);
      }
    }
    return byName;
  }

  for (const { symbol, span } of set.classes) {
    const supertypes = directSupertypes(symbol);
    if (supertypes.length < 2 || isExternal(set, symbol)) continue;
    if (!lineageOf(symbol).some((ancestor) => isExternal(set, ancestor))) continue;
    const signatureOf = (method: MethodSymbol): string =>
      `${method.name} ${types.memberSignature(types.thisType(symbol), method).parameterTypes.map(erasedName)}`;
    const areOne = (a: Member, b: Member): boolean =>
      a.kind === "method" && b.kind === "method" && !isPrivate(a) && !isPrivate(b) && signatureOf(a) === signatureOf(b);
    const meetFirstHere = (a: Member, b: Member): boolean =>
      !supertypes.some((each) => types.isSubclass(each, a.owner) && types.isSubclass(each, b.owner));
    for (const [name, members] of membersByName(symbol)) {
      const [pair] = members
        .filter(({ owner }) => owner.origin !== "jdk")
        .flatMap((a) => members.filter((b) => meetFirstHere(a, b) && !areOne(a, b)).map((b) => [a, b] as const));
      if (pair) report(clashingLibraryNames(symbol.span ?? span, name, ...pair));
    }
  }
}

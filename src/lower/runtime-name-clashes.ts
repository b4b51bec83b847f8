/** The runtime's names are fixed, so two of its methods that meet in a class under one name cannot both be kept. */
import type { MethodSymbol } from "../check/symbols.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { clashingRuntimeMethods } from "../diagnostics/translation.ts";
import type { SourceSet } from "./facts/source-set.ts";
import { directSupertypes } from "./tree/queries.ts";

export function warnOfRuntimeNameClashes(set: SourceSet, report: Report): void {
  const { types, runtime } = set;
  for (const { symbol, span } of set.classes) {
    const supertypes = directSupertypes(symbol);
    if (supertypes.length < 2) continue;
    const meetFirstHere = (a: MethodSymbol, b: MethodSymbol): boolean =>
      !supertypes.some((each) => types.isSubclass(each, a.owner) && types.isSubclass(each, b.owner));
    const clash = (a: MethodSymbol, b: MethodSymbol): boolean =>
      meetFirstHere(a, b) &&
      runtime.overrideName(a) === runtime.overrideName(b) &&
      !types.overrides(a, b, symbol) &&
      !types.overrides(b, a, symbol);
    for (const inherited of set.inheritedMethods(symbol).values()) {
      const methods = inherited.filter(({ owner }) => owner.origin === "jdk");
      const [pair] = methods.flatMap((a) => methods.filter((b) => clash(a, b)).map((b) => [a, b] as const));
      if (pair) report(clashingRuntimeMethods(symbol.span ?? span, ...pair));
    }
  }
}

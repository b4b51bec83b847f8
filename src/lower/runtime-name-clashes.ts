/** The runtime's names are fixed, so two of its methods that meet in a class under one name cannot both be kept. */
import type { MethodSymbol } from "../check/symbols.ts";
import { erase } from "../check/types.ts";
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
    const haveSameParameters = (a: MethodSymbol, b: MethodSymbol): boolean => {
      const [first, second] = [a, b].map((each) => types.memberSignature(types.thisType(symbol), each).parameterTypes);
      return (
        first.length === second.length && first.every((type, i) => types.isSameType(erase(type), erase(second[i])))
      );
    };
    const clash = (a: MethodSymbol, b: MethodSymbol): boolean =>
      meetFirstHere(a, b) && runtime.overrideName(a) === runtime.overrideName(b) && !haveSameParameters(a, b);
    for (const inherited of set.inheritedMethods(symbol).values()) {
      const methods = inherited.filter(({ owner }) => owner.origin === "jdk");
      const [pair] = methods.flatMap((a) => methods.filter((b) => clash(a, b)).map((b) => [a, b] as const));
      if (pair) report(clashingRuntimeMethods(symbol.span ?? span, ...pair));
    }
  }
}

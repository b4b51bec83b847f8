/** A library describes its classes when it is built, and cannot know what its users will ask. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { reflectionMayMeetLibrary, undescribedLibraryClass } from "../../diagnostics/libraries.ts";
import { lineageOf, type SourceSet } from "../facts/source-set.ts";
import type { Demand, Kind } from "./demand.ts";

/** An error where the call names such a class, and otherwise a warning at the first call in each file. */
export function findUnanswerable(
  set: SourceSet,
  { questions }: Demand,
  isDescribed: (symbol: ClassSymbol, kind: Kind) => boolean,
): Diagnostic[] {
  const libraries = new Map<ClassSymbol, string>();
  for (const { external, classes } of set.units)
    if (external?.kind === "library") for (const { symbol } of classes) libraries.set(symbol, external.library);
  const warned = new Set<string>();
  return questions.flatMap(({ span, kind, about }) => {
    const candidates = about ? lineageOf(about) : [...libraries.keys()];
    const lacking = candidates.find((symbol) => libraries.has(symbol) && !isDescribed(symbol, kind));
    if (!lacking) return [];
    if (lacking === about) return undescribedLibraryClass(span, about, libraries.get(about)!);
    if (warned.has(span.file.path)) return [];
    warned.add(span.file.path);
    return reflectionMayMeetLibrary(span, libraries.get(lacking)!);
  });
}

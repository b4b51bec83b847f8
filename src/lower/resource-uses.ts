/** Finds the code that looks for resources, whose modules must load them first. */
import type { ClassSymbol } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import type { SourceFile, Span } from "../syntax/source.ts";
import type { Facts } from "./facts/facts.ts";
import { lineageOf, memoized, type SourceSet } from "./facts/source-set.ts";
import { readsCsvFile } from "./tests/sources.ts";
import { visitMembers } from "./tree/outline.ts";

type LookupKind = "stream" | "url" | "bundle";

export interface ResourceUse {
  readonly source: SourceFile;
  /** The first lookup. */
  readonly span: Span;
  readonly needsUrls: boolean;
  /** The modules, without extension, of the classes that `getBundle` may find. */
  readonly bundleModules: readonly { readonly source: SourceFile; readonly path: string }[];
}

const LOOKUPS: readonly (readonly [RegExp, LookupKind])[] = [
  [/^java\.lang\.Class(?:Loader)?#get(?:System)?ResourceAsStream$/, "stream"],
  [/^java\.lang\.Class(?:Loader)?#get(?:System)?Resources?$/, "url"],
  [/^java\.util\.ResourceBundle#getBundle$/, "bundle"],
];

const lookupsIn = memoized((unit: CompilationUnit): Map<LookupKind, Span> => {
  const found = new Map<LookupKind, Span>();
  for (const { members } of unit.classes) {
    const reader = members.find((each) => each.kind === "methodDeclaration" && readsCsvFile(each.symbol));
    if (reader && !found.has("stream")) found.set("stream", reader.span);
    visitMembers(members, ["call"], (node) => {
      if (!/^get\w*(?:Resource|Bundle)/.test(node.method.name)) return;
      const name = `${node.method.owner.binaryName}#${node.method.name}`;
      const kind = LOOKUPS.find(([pattern]) => pattern.test(name))?.[1];
      if (kind && !found.has(kind)) found.set(kind, node.span);
    });
  }
  return found;
});

/** The classes that a unit may load by their names, as bundles. */
export function bundleClassesFor(unit: CompilationUnit, set: SourceSet): ClassSymbol[] {
  if (!lookupsIn(unit).has("bundle")) return [];
  return set.classes
    .map(({ symbol }) => symbol)
    .filter((symbol) => lineageOf(symbol).some(({ binaryName }) => binaryName === "java.util.ResourceBundle"));
}

export function resourceUseOf(unit: CompilationUnit, set: SourceSet, facts: Facts): ResourceUse[] {
  const lookups = lookupsIn(unit);
  const [span] = lookups.values();
  if (span === undefined) return [];
  const bundleModules = bundleClassesFor(unit, set)
    .map((symbol) => ({ source: set.unitOf(symbol)!.file, path: facts.exportOf(symbol).modulePath }))
    .filter(({ source }) => source !== unit.file);
  return [{ source: unit.file, span, needsUrls: lookups.has("url"), bundleModules }];
}

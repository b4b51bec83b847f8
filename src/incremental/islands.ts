/**
 * An island is a group of files that use no others and are used by no others. Facts are drawn for one island at a time,
 * so an edit leaves the rest alone. This file lists the ways in which a fact crosses from one island to another.
 */
import type { ClassSymbol } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import { modulePathsIn } from "../lower/facts/class-names.ts";
import { methodsCalledRaw } from "../lower/facts/heap-pollution.ts";
import { append, type SourceSet } from "../lower/facts/source-set.ts";
import { isInSightOf, namesInLostCode } from "../lower/facts/withheld-statics.ts";
import { demandOf } from "../lower/reflection/demand.ts";
import { lookupsOf } from "../lower/reflection/lookups.ts";
import { bundleClassesFor } from "../lower/resource-uses.ts";
import { erasedName } from "../lower/tree/build.ts";
import type { SourceFile } from "../syntax/source.ts";
import { closure, type Links } from "./dependencies.ts";

export interface Island {
  /** In the order of the whole. */
  readonly units: readonly CompilationUnit[];
  /** All that its facts take from other islands, as text to compare. */
  readonly surroundings: string;
}

export function islandsOf(whole: SourceSet, users: Links<SourceFile>): Island[] {
  // A manifest describes all files at once, and any reflection may meet a library's class.
  if (whole.units.length === 0 || whole.units.some((unit) => unit.external ?? unit.hasUnknownUsers))
    return [{ units: whole.units, surroundings: "" }];
  const neighbours = neighboursIn(whole, users);
  const firstOf = new Map<SourceFile, SourceFile>();
  const groups = new Map<SourceFile, CompilationUnit[]>();
  for (const unit of whole.units) {
    if (!firstOf.has(unit.file)) for (const file of closure([unit.file], neighbours)) firstOf.set(file, unit.file);
    append(groups, firstOf.get(unit.file)!, unit);
  }
  const common = commonSurroundings(whole);
  return [...groups.values()].map((units) => ({
    units,
    surroundings: [common, ...units.map((unit) => surroundingsOf(unit, whole))].join("\n"),
  }));
}

/** Beside the uses that names show, a file may load a class by a string, or have lost the code that names it. */
function neighboursIn(whole: SourceSet, users: Links<SourceFile>): Links<SourceFile> {
  const neighbours = new Map<SourceFile, SourceFile[]>();
  const link = (a: SourceFile, b: SourceFile): void => {
    append(neighbours, a, b);
    append(neighbours, b, a);
  };
  for (const [used, all] of users) for (const user of all) link(used, user);
  const bySimpleName = new Map<string, ClassSymbol[]>();
  for (const { symbol } of whole.classes) append(bySimpleName, symbol.name, symbol);
  for (const unit of whole.units) {
    const lost = (whole.runtime.stubsMissing ? namesInLostCode(unit) : [])
      .flatMap((name) => bySimpleName.get(name) ?? [])
      .filter((symbol) => isInSightOf(unit, symbol));
    for (const symbol of [...lookupsOf(whole).classesFor(unit), ...bundleClassesFor(unit, whole), ...lost]) {
      const home = whole.unitOf(symbol);
      if (home) link(unit.file, home.file);
    }
  }
  return neighbours;
}

/** What any file's code can change for the classes that all islands share. */
function commonSurroundings(whole: SourceSet): string {
  const isOnIsland = (symbol: ClassSymbol): boolean => !!whole.unitOf(symbol);
  const calledRaw = [...methodsCalledRaw(whole)]
    .filter(({ owner }) => !isOnIsland(owner))
    .map(({ owner, name, parameterTypes }) => `${owner.binaryName}.${name}(${parameterTypes.map(erasedName).join()})`);
  return [whole.units.length > 1, demandOf(whole).summary(isOnIsland), ...calledRaw.sort()].join("\n");
}

function surroundingsOf(unit: CompilationUnit, whole: SourceSet): string {
  const lookups = lookupsOf(whole);
  const loaded = lookups.classesFor(unit).map(({ binaryName }) => binaryName);
  return [modulePathsIn(whole).get(unit), ...loaded, ...lookups.doubtsIn(unit).map(({ start }) => start)].join();
}

import type { ClassSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit } from "../../check/tree.ts";
import { outermostClass } from "../../check/typing/hierarchy.ts";
import { isObject } from "../tree/queries.ts";
import { rawType } from "../../check/types.ts";
import { safeName } from "../translate/reserved-words.ts";
import { recordOf } from "./external.ts";
import { memoized, type SourceSet } from "./source-set.ts";

export interface ClassExport {
  /** The name of the library that has it, if it is not translated here. */
  readonly library?: string;
  /** Relative to the output folder, without an extension. */
  readonly modulePath: string;
  readonly name: string;
}

export const modulePathsIn = memoized((set: SourceSet): ReadonlyMap<CompilationUnit, string> => {
  const paths = new Set<string>();
  // Not by the file's path, which depends on where the project lies and on how it was named to us.
  const keyed = set.units
    .filter(({ classes, external }) => classes.length > 0 && external?.kind !== "library")
    .map((unit) => ({ unit, key: `${modulePathOf(unit)} ${unit.classes[0].symbol.name}` }));
  return new Map(
    keyed
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      // On Windows and macOS, names that differ only by case or Unicode form are one file.
      .map(({ unit }) => [unit, firstFree([modulePathOf(unit)], paths, (path) => path.normalize().toLowerCase())]),
  );
});

/** Every class of a file stands at the top level, under its simple name where that is free. */
export function nameClasses(set: SourceSet): Map<ClassSymbol, ClassExport> {
  const exported = new Map<ClassSymbol, ClassExport>();
  for (const unit of set.units.filter(({ classes }) => classes.length > 0)) {
    if (unit.external?.kind === "library") {
      const { library, modulePath } = unit.external;
      for (const { symbol } of unit.classes)
        exported.set(symbol, { library, modulePath, name: recordOf(set, symbol)!.export ?? symbol.name });
      continue;
    }
    const modulePath = modulePathsIn(set.whole).get(unit)!;
    const taken = new Set<string>();
    const depth = (symbol: ClassSymbol | undefined): number => (symbol ? 1 + depth(symbol.enclosingClass) : 0);
    for (const declaration of [...unit.classes].sort((a, b) => depth(a.symbol) - depth(b.symbol))) {
      const name = declaration.symbol.isFragment ? "" : firstFree(preferredNames(declaration, set), taken);
      exported.set(declaration.symbol, { modulePath, name });
    }
  }
  return exported;
}

/** Where a class that is not in the source set would be, if its source were translated. */
export function expectedExport(symbol: ClassSymbol): ClassExport {
  const modulePath = [...symbol.packageName.split(".").filter(Boolean), outermostClass(symbol).name].join("/");
  return { modulePath, name: safeName(symbol.name) };
}

function firstFree(preferred: readonly string[], taken: Set<string>, key = (name: string): string => name): string {
  let name = preferred.find((candidate) => !taken.has(key(candidate)));
  for (let n = 2; name === undefined; n++) if (!taken.has(key(`${preferred[0]}${n}`))) name = `${preferred[0]}${n}`;
  taken.add(key(name));
  return name;
}

function modulePathOf(unit: CompilationUnit): string {
  const fileName = /(?:^|[/\\])([\p{L}\p{M}\p{N}_$-]+)\.java$/u.exec(unit.file.path.normalize())?.[1];
  const name = fileName ?? unit.classes.find(({ symbol }) => symbol.nesting === "top")!.symbol.name;
  return [...unit.packageName.split(".").filter(Boolean), name].join("/");
}

function preferredNames({ symbol }: ClassDeclaration, set: SourceSet): string[] {
  let named = symbol.enclosingClass;
  while (named?.nesting === "anonymous") named = named.enclosingClass;
  const prefix = named?.isFragment ? "Anonymous" : (named?.name ?? "");
  if (symbol.nesting !== "anonymous") return [symbol.name, prefix + symbol.name].map(safeName);

  const holder = set
    .declarationOf(symbol.enclosingClass!)!
    .members.filter((member) => member.kind === "fieldDeclaration")
    .find((m) => m.initializer?.kind === "new" && m.initializer.type.symbol === symbol);
  if (holder?.symbol.isEnumConstant) return [safeName(`${prefix}_${holder.symbol.name}`)];
  const base = symbol.interfaces[0]?.symbol ?? symbol.superclass!.symbol;
  // The class of `Comparator<T> BY_LENGTH = new Comparator<>() { ... }` is `ByLengthComparator`.
  const role = holder ? pascalCase(holder.symbol.name) : "";
  if (/^[A-Z]/.test(role) && role !== base.name && role !== "Instance" && !isObject(rawType(base)))
    return [safeName(role.endsWith(base.name) ? role : role + base.name)];
  return [safeName(base === named || isObject(rawType(base)) ? `Anonymous${base.name}` : prefix + base.name)];
}

function pascalCase(name: string): string {
  const words = (name === name.toUpperCase() ? name.toLowerCase() : name).split("_");
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

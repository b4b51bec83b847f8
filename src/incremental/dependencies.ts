/**
 * Which files a file may use, from its names alone. To use a class of another file, code must name it or its top-level
 * class, or reach it through a file that does. So the closure of these links holds every use, and some that are none.
 */
import type { ClassPath } from "../check/symbols.ts";
import { dotted } from "../lombok/names.ts";
import { append, memoized } from "../lower/facts/source-set.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";

export type Links<T> = ReadonlyMap<T, readonly T[]>;

export const packageOf = memoized((unit: ast.CompilationUnit): string => dotted(unit.package?.name ?? []));

const namesIn = memoized((unit: ast.CompilationUnit): ReadonlySet<string> => {
  const names = new Set<string>();
  const visit = (node: unknown): void => {
    if (typeof node !== "object" || node === null) return;
    if (Array.isArray(node)) return node.forEach(visit);
    const properties = node as Record<string, unknown>;
    if (typeof properties.text === "string") {
      // A comment has no span, and a file is no node.
      if (properties.span) names.add(properties.text);
      return;
    }
    for (const key in properties) if (key !== "span" && key !== "trivia") visit(properties[key]);
  };
  visit([unit.package?.annotations, unit.imports, unit.classes, unit.module]);
  return names;
});

/** From each file to those that may use it directly. */
export function findUsers(units: readonly ast.CompilationUnit[], classPath: ClassPath): Links<SourceFile> {
  const declaring = new Map<string, ast.CompilationUnit[]>();
  for (const unit of units) for (const { name } of unit.classes) append(declaring, name.text, unit);
  const users = new Map<SourceFile, SourceFile[]>();
  for (const unit of units) {
    const names = namesIn(unit);
    const isInSight = (other: ast.CompilationUnit): boolean =>
      packageOf(other) === packageOf(unit) || !!other.package?.name.every(({ text }) => names.has(text));
    for (const name of names)
      for (const other of declaring.get(name) ?? []) if (isInSight(other)) append(users, other.file, unit.file);
  }
  // One may stand in for a class that the language uses unnamed, and the other for a nested or local class.
  const isUsedUnnamed = (unit: ast.CompilationUnit): boolean =>
    (/^javax?\./.test(packageOf(unit)) && classPath.hasPackage(packageOf(unit))) ||
    unit.classes.some(({ name }) => name.text.includes("$"));
  const all = units.map(({ file }) => file);
  for (const { file } of units.filter(isUsedUnnamed)) users.set(file, all);
  return users;
}

/** The starts, and all that the links lead to from them. */
export function closure<T>(starts: Iterable<T>, ...links: readonly Links<T>[]): Set<T> {
  const reached = new Set(starts);
  for (const each of reached) for (const map of links) for (const next of map.get(each) ?? []) reached.add(next);
  return reached;
}

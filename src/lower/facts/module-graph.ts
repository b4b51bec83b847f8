import type { ClassSymbol } from "../../check/symbols.ts";
import type { CompilationUnit, Pattern } from "../../check/tree.ts";
import { erase, type JavaType } from "../../check/types.ts";
import { bundleClassesFor } from "../resource-uses.ts";
import { visitMembers } from "../tree/outline.ts";
import { directSupertypes, isStatic } from "../tree/queries.ts";
import { type Node } from "../tree/walk.ts";
import { memoized, type SourceSet } from "./source-set.ts";
import { stronglyConnectedComponents } from "./strongly-connected.ts";

/** Whether two classes are in different modules that import each other, directly or not. */
export function findImportCycles(
  set: SourceSet,
  loadedFor: (unit: CompilationUnit) => readonly ClassSymbol[],
): (a: ClassSymbol, b: ClassSymbol) => boolean {
  const componentOf = stronglyConnectedComponents(set.units, (unit) => [
    ...importedUnits(unit, set),
    ...loadedFor(unit).flatMap((symbol) => set.unitOf(symbol) ?? []),
  ]);
  return (a, b) => {
    const [first, second] = [set.unitOf(a), set.unitOf(b)];
    return !!first && !!second && first !== second && componentOf.get(first) === componentOf.get(second);
  };
}

/** The modules whose values this one may need. Type-only imports are erased, so they make no cycle. */
export function importedUnits(unit: CompilationUnit, set: SourceSet): Set<CompilationUnit> {
  return new Set([...valuesUsedIn(unit), ...bundleClassesFor(unit, set)].flatMap((symbol) => set.unitOf(symbol) ?? []));
}

const valuesUsedIn = memoized((unit: CompilationUnit): ReadonlySet<ClassSymbol> => {
  const used = new Set<ClassSymbol>();
  const note = (symbol: ClassSymbol): void => void used.add(symbol);
  for (const { symbol, members } of unit.classes) {
    directSupertypes(symbol).forEach(note);
    visitMembers(members, USE_VALUES, (node) => valuesUsedBy(node).forEach(note));
  }
  return used;
});

const USE_VALUES = [
  "field",
  "call",
  "new",
  "newArray",
  "cast",
  "lambda",
  "classLiteral",
  "instanceof",
  "switch",
  "switchExpression",
  "try",
] as const;

/** The classes that must be loaded to evaluate this node, its children aside. */
export function valuesUsedBy(node: Node): ClassSymbol[] {
  switch (node.kind) {
    case "field":
      return isStatic(node.symbol) ? [node.symbol.owner] : [];
    case "call":
      return isStatic(node.method) ? [node.method.owner] : node.viaSuper ? [node.viaSuper] : [];
    case "new":
    case "newArray":
    case "cast":
    case "lambda":
      return classesOf(node.type);
    case "classLiteral":
      return classesOf(node.of);
    case "instanceof":
      return classesOfPattern(node.pattern);
    case "switch":
    case "switchExpression":
      return node.cases.flatMap((c) =>
        c.labels.flatMap((l) => (l.kind === "pattern" ? classesOfPattern(l.pattern) : [])),
      );
    case "try":
      return node.catches.flatMap((clause) => clause.types.flatMap(classesOf));
    default:
      return [];
  }
}

function classesOf(type: JavaType): ClassSymbol[] {
  if (type.kind === "intersection") return type.parts.flatMap(classesOf);
  const erased = erase(type);
  return erased.kind === "array" ? classesOf(erased.element) : erased.kind === "class" ? [erased.symbol] : [];
}

function classesOfPattern(pattern: Pattern): ClassSymbol[] {
  return [
    ...classesOf(pattern.type),
    ...(pattern.kind === "record" ? pattern.components.flatMap(classesOfPattern) : []),
  ];
}

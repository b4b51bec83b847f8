/**
 * A file with tests becomes one `*.test.ts`. If another module imports its classes, they get a module of their own,
 * since importing a test file would register its tests again.
 */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { CompilationUnit } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import type { SourceFile } from "../../syntax/source.ts";
import type { EntryPoint } from "../entry-points.ts";
import { append } from "../facts/source-set.ts";
import type { UnitContext } from "../pass.ts";
import { Bindings, relativeImport } from "../translate/bindings.ts";
import { chooseNames } from "../translate/choose-names.ts";
import { translateUnit } from "../translate/module.ts";
import { call, constant, identifier } from "../translate/syntax.ts";
import { translationOf } from "../translate/translation.ts";
import { isStatic } from "../tree/queries.ts";
import type { Suite } from "./plan.ts";
import { registerSuite } from "./register.ts";
import { mentions } from "./tree.ts";

export interface TestFile {
  /** With every pass run. */
  readonly unit: CompilationUnit;
  readonly context: UnitContext;
  readonly suites: readonly Suite[];
  readonly movable: ReadonlySet<MethodSymbol>;
}

export interface Translated {
  readonly source: SourceFile;
  readonly module: ts.Module;
  readonly testFile?: TestFile;
}

/** No Java class has a dot in its name. */
export const isTestModule = ({ path }: ts.Module): boolean => path.endsWith(".test.ts");

const pathOf = ({ unit, context }: TestFile): string => context.facts.exportOf(unit.classes[0].symbol).modulePath;

export function translateTestFile(file: TestFile): ts.Module {
  const module = translateUnit(file.unit, file.context, (items, bindings) => withSuites(items, bindings, file));
  return { ...module, path: `${pathOf(file)}.test.ts` };
}

/** The classes, and the module that registers their tests. */
function translateSharedTestFile(file: TestFile): [ts.Module, ts.Module] {
  const context = { ...file.context, report: (): void => {} };
  const bindings = new Bindings(context, `${pathOf(file)}.test`);
  const items = withSuites([], bindings, { ...file, context, movable: new Set() });
  const imports = chooseNames(items, bindings.moduleLevel);
  const path = `${pathOf(file)}.test.ts`;
  return [translateUnit(file.unit, context), { path, headerComments: [], imports, items, closingComments: [] }];
}

/** Splits each test file whose classes another module imports, or the launcher needs. */
export function separateSharedClasses(
  translated: readonly Translated[],
  entryPoints: readonly EntryPoint[],
): Translated[] {
  const fileName = (path: string): string => path.replace(/^.*\/|\.js$/g, "");
  const importsByName = new Map<string, [importer: string, from: string][]>();
  for (const { module } of translated)
    for (const { from } of module.imports) append(importsByName, fileName(from), [module.path, from]);
  const isImported = (path: string): boolean =>
    (importsByName.get(fileName(path)) ?? []).some(([importer, from]) => relativeImport(importer, path) === from);
  return translated.flatMap(({ source, module, testFile }) => {
    const isShared = testFile && (isImported(pathOf(testFile)) || entryPoints.some((each) => each.source === source));
    return (isShared ? translateSharedTestFile(testFile) : [module]).map((each) => ({ source, module: each }));
  });
}

function withSuites(classes: readonly ts.ModuleItem[], bindings: Bindings, file: TestFile): ts.ModuleItem[] {
  const { unit, context, suites, movable } = file;
  const { facts } = context;
  const [first] = unit.classes;
  const taken = new Set<ts.Member>();
  const classOf = (symbol: ClassSymbol): ts.Class | undefined =>
    classes.filter((item) => item.kind === "class").find(({ binding }) => binding === bindings.ofClass(symbol));
  const take = (method: MethodSymbol): ts.Method | undefined => {
    const members = movable.has(method) ? (classOf(method.owner)?.members ?? []) : [];
    const found = members.find(
      (each) =>
        each.kind === "method" &&
        each.name === facts.methodNames(method)[0] &&
        each.modifiers.includes("static") === isStatic(method),
    );
    if (found?.kind !== "method") return undefined;
    taken.add(found);
    return found;
  };
  const isInert = (symbol: ClassSymbol): boolean =>
    !symbol.superclass?.symbol.superclass &&
    !facts.isLazy(symbol) &&
    !!classOf(symbol)?.members.every((each) =>
      each.kind === "method" ? each.name !== "constructor" : each.modifiers.includes("static"),
    );

  const describe = { name: "describe" };
  const registry = { t: translationOf(first, first, context, bindings), take, isInert };
  const connect = call(identifier(bindings.testing("junit")), [identifier(bindings.imported("it", "vitest"))]);
  const registrations = [
    {
      ...constant({ target: describe, initializer: connect }),
      trivia: { blankLineBefore: true, leading: [], trailing: [] },
    },
    ...suites.map((suite) => registerSuite(suite, identifier(describe), registry)),
  ];
  const remaining = classes.map((item) =>
    item.kind === "class" ? { ...item, members: item.members.filter((each) => !taken.has(each)) } : item,
  );
  // Reflection, and the classes inside, find a class by its name.
  const isSought = ({ symbol }: Suite): boolean =>
    facts.isReflected(symbol, "class") || unit.classes.some((each) => each.symbol.enclosingClass === symbol);
  return suites
    .filter((suite) => !isSought(suite))
    .reduce<ts.ModuleItem[]>(
      (items, { symbol }) => withoutEmptyClass(items, symbol, bindings.ofClass(symbol)),
      [...remaining, ...registrations],
    );
}

/** A class that held nothing but tests goes, with the call that defines it. Its comments move to its suite. */
function withoutEmptyClass(items: ts.ModuleItem[], symbol: ClassSymbol, binding: ts.Binding): ts.ModuleItem[] {
  const at = items.findIndex((item) => item.kind === "class" && item.binding === binding);
  const declared = items[at];
  if (declared?.kind !== "class" || declared.members.length > 0 || declared.closingComments?.length) return items;
  const others = items.toSpliced(at, 2);
  if (items[at + 1].kind !== "expression" || mentions(others, binding)) return items;
  return others.map((item) => (item.span === symbol.span ? { ...item, trivia: declared.trivia } : item));
}

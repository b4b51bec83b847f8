/**
 * A file with tests becomes one `*.test.ts`. If another module imports its classes, they get a module of their own,
 * since importing a test file would register its tests again.
 */
import type { ClassSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { CompilationUnit } from "../../check/tree.ts";
import type * as ts from "../../emit/tree.ts";
import { append } from "../facts/source-set.ts";
import type { UnitContext } from "../pass.ts";
import { Bindings, relativeImport } from "../translate/bindings.ts";
import { chooseNames } from "../translate/choose-names.ts";
import { translateUnit } from "../translate/module.ts";
import { call, constant, identifier } from "../translate/syntax.ts";
import { translationOf } from "../translate/translation.ts";
import { isStatic } from "../tree/queries.ts";
import { withNested, type Suite } from "./plan.ts";
import { registerSuite } from "./register.ts";
import { mentions } from "./tree.ts";

export interface TestFile {
  /** With every pass run. */
  readonly unit: CompilationUnit;
  readonly context: UnitContext;
  readonly suites: readonly Suite[];
  readonly movable: ReadonlySet<MethodSymbol>;
}

const pathOf = ({ unit, context }: TestFile): string => context.facts.exportOf(unit.classes[0].symbol).modulePath;

export function translateTestFile(file: TestFile): ts.Module {
  const module = translateUnit(file.unit, file.context, (items, bindings) => withSuites(items, bindings, file));
  return { ...module, path: `${pathOf(file)}.test.ts` };
}

/** The classes, and the module that registers their tests. */
export function translateSharedTestFile(file: TestFile): [ts.Module, ts.Module] {
  const context = { ...file.context, report: (): void => {} };
  const bindings = new Bindings(context, `${pathOf(file)}.test`);
  const items = withSuites([], bindings, { ...file, context, movable: new Set() });
  const imports = chooseNames(items, bindings.moduleLevel);
  const path = `${pathOf(file)}.test.ts`;
  return [translateUnit(file.unit, context), { path, headerComments: [], imports, items, closingComments: [] }];
}

/** Whether any of the modules imports the file's classes. */
export function findImporters(modules: readonly ts.Module[]): (file: TestFile) => boolean {
  const fileName = (path: string): string => path.replace(/^.*\/|\.js$/g, "");
  const byName = new Map<string, [string, string][]>();
  for (const { path, imports } of modules)
    for (const { from } of imports) append(byName, fileName(from), [path, from]);
  return (file) =>
    (byName.get(fileName(pathOf(file))) ?? []).some(([path, from]) => relativeImport(path, pathOf(file)) === from);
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
    const found = members.find((each) => each.kind === "method" && each.name === facts.methodNames(method)[0] && each.modifiers.includes("static") === isStatic(method));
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
    { ...constant({ target: describe, initializer: connect }), trivia: { blankLineBefore: true, leading: [], trailing: [] } },
    ...suites.map((suite) => registerSuite(suite, identifier(describe), registry)),
  ];
  const remaining = classes.map((item) =>
    item.kind === "class" ? { ...item, members: item.members.filter((each) => !taken.has(each)) } : item,
  );
  const owners = suites.flatMap(withNested).map(({ symbol }) => bindings.ofClass(symbol));
  return owners.reduce(withoutEmptyClass, [...remaining, ...registrations]);
}

/** A class that held nothing but tests goes, with the call that defines it. Its comments move to what follows. */
function withoutEmptyClass(items: ts.ModuleItem[], binding: ts.Binding): ts.ModuleItem[] {
  const at = items.findIndex((item) => item.kind === "class" && item.binding === binding);
  const declared = items[at];
  if (declared?.kind !== "class" || declared.members.length > 0 || declared.closingComments?.length) return items;
  const others = items.toSpliced(at, 2);
  if (items[at + 1].kind !== "expression" || mentions(others, binding)) return items;
  const suite = others.findIndex(({ span }) => !!span && !!declared.span && span.start >= declared.span.start && span.end <= declared.span.end && others.every((item) => item.kind !== "class" || item.span !== span));
  return suite === -1 ? others : others.with(suite, { ...others[suite], trivia: declared.trivia });
}

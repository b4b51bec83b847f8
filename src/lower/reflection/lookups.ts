/** `Class.forName` finds only what is loaded, so a module loads the classes that the program may look up through it. */
import type { ClassSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { isTestLibrary } from "../../jdk/test-libraries.ts";
import type { Span } from "../../syntax/source.ts";
import { importedUnits } from "../facts/module-graph.ts";
import { append, lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { visitExpressions, visitMembers } from "../tree/outline.ts";

export interface Lookups {
  classesFor(unit: java.CompilationUnit): readonly ClassSymbol[];
  /** The file's lookups that may miss a class which the JVM would find. */
  doubtsIn(unit: java.CompilationUnit): readonly Span[];
}

const LOOKUP = /^java\.lang\.(Class\.forName|ClassLoader\.loadClass)$/;

const lookupCallsIn = memoized(({ classes }: java.CompilationUnit): java.Call[] => {
  const calls: java.Call[] = [];
  for (const { members } of classes) {
    visitMembers(members, ["call"], (node) => {
      if (node.method.owner.origin !== "jdk") return;
      if (LOOKUP.test(`${node.method.owner.binaryName}.${node.method.name}`)) calls.push(node);
    });
  }
  return calls;
});

const stringsIn = memoized(({ classes }: java.CompilationUnit): string[] => {
  const strings = new Set<string>();
  for (const { members } of classes) {
    visitExpressions(members, (node) => {
      if (typeof node.constant === "string") strings.add(node.constant);
    });
  }
  return [...strings];
});

export const lookupsOf: (set: SourceSet) => Lookups = memoized(findLookups);

function findLookups(set: SourceSet): Lookups {
  const found = new Map<java.CompilationUnit, ClassSymbol[]>();
  const doubts = new Map<java.CompilationUnit, Span[]>();
  /** The calls of whose argument nothing is known. */
  const open = new Map<java.CompilationUnit, Span[]>();
  const sourceClasses = set.classes.map(({ symbol }) => symbol);

  function noteLookup({ args: [name], span }: java.Call, unit: java.CompilationUnit): void {
    const prefix = name.kind === "concat" ? name.parts[0].constant : undefined;
    if (typeof name.constant === "string") {
      const symbol = classNamed(name.constant);
      if (symbol?.origin === "jdk" && !set.runtime.findClass(symbol)) append(doubts, unit, span);
      else if (symbol) append(found, unit, symbol);
    } else if (typeof prefix === "string" && /^(?!javax?\.)\w+\./.test(prefix)) {
      for (const symbol of sourceClasses) if (symbol.binaryName.startsWith(prefix)) append(found, unit, symbol);
    } else append(open, unit, span);
  }

  const byName = new Map(sourceClasses.map((symbol) => [symbol.binaryName, symbol]));
  function classNamed(text: string): ClassSymbol | undefined {
    const name = text.replace(/^\[+L(.*);$/, "$1");
    return byName.get(name) ?? (/^javax?(\.[\w$]+)+$/.test(name) ? set.types.findClass(name) : undefined);
  }

  for (const unit of set.units) for (const call of lookupCallsIn(unit)) noteLookup(call, unit);

  if (open.size > 0) {
    // Any string may be the name.
    for (const unit of set.units) {
      for (const symbol of stringsIn(unit).map(classNamed))
        if (symbol && (symbol.origin === "source" || set.runtime.findClass(symbol))) append(found, unit, symbol);
    }
    const importsOf = memoized((unit: java.CompilationUnit) => importedUnits(unit, set));
    const served = new Set<java.CompilationUnit>();
    const everything = set.units.filter(isApplication).map(({ classes }) => classes[0].symbol);
    for (const unit of set.units.filter(hasMain)) {
      const reached = new Set([unit]);
      for (const each of reached) for (const next of importsOf(each)) reached.add(next);
      const askers = [...open.keys()].filter((asker) => reached.has(asker));
      for (const asker of askers) served.add(asker);
      if (askers.length > 0) found.set(unit, [...(found.get(unit) ?? []), ...everything]);
    }
    for (const [unit, spans] of open) if (!served.has(unit)) for (const span of spans) append(doubts, unit, span);
  }
  return { classesFor: (unit) => found.get(unit) ?? [], doubtsIn: (unit) => doubts.get(unit) ?? [] };
}

const isApplication = ({ isOnSourcePath, classes }: java.CompilationUnit): boolean =>
  !isOnSourcePath && !classes.some(({ symbol }) => lineageOf(symbol).some(holdsTests));

const holdsTests = ({ packageName, methods }: ClassSymbol): boolean =>
  isTestLibrary(packageName) || methods.some(({ annotations }) => annotations?.some(isTestLibrary));

const hasMain = ({ classes }: java.CompilationUnit): boolean =>
  classes.some(({ symbol }) => symbol.isFragment || symbol.methods.some(({ name }) => name === "main"));

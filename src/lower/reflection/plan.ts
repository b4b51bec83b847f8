/** Decides which module describes which classes, and what each must load so that the names in them resolve. */
import type { ClassSymbol, FieldSymbol } from "../../check/symbols.ts";
import type * as java from "../../check/tree.ts";
import { erase, type JavaType } from "../../check/types.ts";
import { outermostClass } from "../../check/typing/hierarchy.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Span } from "../../syntax/source.ts";
import { isListed } from "../facts/call-shapes.ts";
import { isExternal, recordOf } from "../facts/external.ts";
import type { MemberNames } from "../facts/member-names.ts";
import { importedUnits } from "../facts/module-graph.ts";
import { lineageOf, memoized, type SourceSet } from "../facts/source-set.ts";
import { visitMembers } from "../tree/outline.ts";
import { directSupertypes, isInterface, isStatic } from "../tree/queries.ts";
import { type Node } from "../tree/walk.ts";
import { demandOf, isTestAnnotation, type Detail, type Kind } from "./demand.ts";
import { Describer, type Properties } from "./describe.ts";
import { findUnanswerable } from "./unanswerable.ts";
import { lookupsOf } from "./lookups.ts";

export interface Metadata {
  readonly details: readonly Detail[];
  readonly uses: readonly ClassSymbol[];
  readonly absentInterfaces: readonly string[];
  /** By binary name. */
  readonly classes: Properties;
}

export interface ReflectionFacts {
  isReflected(symbol: ClassSymbol, kind: Kind): boolean;
  setsFinalFields(): boolean;
  /** What the program may ask of any class, in the words of a manifest. */
  reflectionOnAll(): readonly string[];
  /** The calls that ask what a library does not describe. */
  unanswerable(): Diagnostic[];
  /** Whether reflection may set it although it is final. */
  isRewritable(field: FieldSymbol): boolean;
  /** Of the module that holds the class. */
  metadataOf(symbol: ClassSymbol): Metadata | undefined;
  /** The calls of `Class.forName` in that module which may miss a class. */
  doubtfulLookups(symbol: ClassSymbol): readonly Span[];
}

/** The runtime describes these itself. */
const BUILT_IN =
  /^java\.lang\.(Object|Deprecated|FunctionalInterface|SafeVarargs|annotation\.(Annotation|Documented|Inherited|Repeatable|Retention|Target))$/;

export function planReflection(set: SourceSet, names: MemberNames): ReflectionFacts {
  const demand = demandOf(set.whole);
  const lookups = lookupsOf(set.whole);
  const kindsOf = memoized((symbol: ClassSymbol) => demand.kindsOf(symbol));
  const isReflected = (symbol: ClassSymbol, kind: Kind): boolean =>
    isExternal(set, symbol) ? !!recordOf(set, symbol)?.described?.includes(kind) : kindsOf(symbol).has(kind);

  const isNearReflection = memoized(
    (unit: java.CompilationUnit): boolean =>
      demand.callers.size > 0 && [unit, ...importedUnits(unit, set)].some((each) => demand.callers.has(each)),
  );

  /** A module describes the JDK's supertypes of its classes, and the JDK's classes that it may hand to reflection. */
  function jdkClassesOf(unit: java.CompilationUnit): ClassSymbol[] {
    const supertypes = unit.classes.flatMap(({ symbol }) => directSupertypes(symbol));
    const named = [
      ...lookups.classesFor(unit),
      ...(isNearReflection(unit) ? classesAtHand(unit, demand.callers.has(unit)) : []),
    ];
    return jdkLineages([...supertypes, ...named]);
  }

  const metadataOf = memoized((unit: java.CompilationUnit): Metadata | undefined => {
    const own = unit.classes.map(({ symbol }) => symbol).filter(({ isFragment }) => !isFragment);
    const described = [...own, ...jdkClassesOf(unit)].filter((symbol) => isReflected(symbol, "class"));
    const describer = new Describer(set, names, demand);
    const classes = Object.fromEntries(
      described.map((symbol) => [symbol.binaryName, describer.ofClass(symbol, kindsOf(symbol))]),
    );
    for (const symbol of isNearReflection(unit) ? jdkLineages(own.flatMap(classesOfMembers)) : []) {
      if (isReflected(symbol, "class"))
        classes[describer.writer.name(symbol)] ??= describer.ofClass(symbol, new Set(["class"]));
    }
    for (const symbol of [...describer.writer.mentioned].filter(isTestAnnotation))
      classes[symbol.binaryName] = describer.ofClass(symbol, kindsOf(symbol));
    const named = [...described, ...describer.writer.mentioned, ...lookups.classesFor(unit)];
    const isPresent = (symbol: ClassSymbol): boolean =>
      symbol.origin === "jdk" ? !!set.runtime.findClass(symbol)?.exportName : !!set.unitOf(symbol);
    const loaded = named
      .filter((symbol) => isPresent(symbol) && set.unitOf(symbol) !== unit)
      .filter(({ binaryName }) => !/^java\.lang\.(Object|String)$/.test(binaryName))
      // A nested class may not be exported.
      .map((symbol) => (symbol.origin === "jdk" ? symbol : outermostClass(symbol)));
    if (described.length + loaded.length === 0 && !demand.callers.has(unit)) return undefined;
    const absent = named.filter((symbol) => !isPresent(symbol) && isInterface(symbol));
    return {
      details: [...demand.details].sort(),
      uses: [...new Set(loaded)].sort((a, b) => (a.binaryName < b.binaryName ? -1 : 1)),
      absentInterfaces: [...new Set(absent.map(({ binaryName }) => binaryName))],
      classes,
    };
  });

  return {
    isReflected,
    reflectionOnAll: () => demand.onAll(),
    unanswerable: () => findUnanswerable(set, demand, isReflected),
    setsFinalFields: () => demand.writesFields,
    isRewritable: (field) =>
      demand.writesFields && !isStatic(field) && field.owner.form !== "record" && isReflected(field.owner, "fields"),
    metadataOf: (symbol) => metadataOf(set.unitOf(symbol)!),
    doubtfulLookups: (symbol) => lookups.doubtsIn(set.unitOf(symbol)!),
  };
}

function jdkLineages(symbols: readonly ClassSymbol[]): ClassSymbol[] {
  const lineages = symbols.filter(({ origin }) => origin === "jdk").flatMap(lineageOf);
  return [...new Set(lineages)].filter(({ binaryName }) => !BUILT_IN.test(binaryName));
}

/** Code that gets these from a field or method often goes on to ask for their modifiers or type parameters. */
function classesOfMembers({ fields, methods }: ClassSymbol): ClassSymbol[] {
  const types = [...fields.map(({ type }) => type), ...methods.flatMap((m) => [m.returnType, ...m.parameterTypes])];
  return types.map(erase).flatMap((type) => (type.kind === "class" ? [type.symbol] : []));
}

/** The classes of which the code gets a `Class` object, other than to name a parameter or an expected exception. */
function classesAtHand(unit: java.CompilationUnit, countsInstances: boolean): ClassSymbol[] {
  const types: JavaType[] = [];
  const onlyNamed = new Set<Node>();
  for (const { members } of unit.classes) {
    visitMembers(members, ["classLiteral", "new", "throw", "call"], (node) => {
      if (node.kind === "classLiteral" && !onlyNamed.has(node)) types.push(node.of);
      else if (node.kind === "new" && countsInstances && !onlyNamed.has(node)) types.push(node.type);
      else if (node.kind === "throw") onlyNamed.add(node.value);
      if (node.kind !== "call" || node.method.owner.origin !== "jdk") return;
      if (node.method.name === "getClass" && node.target) types.push(node.target.type);
      if (!/^(get(Declared)?(Method|Constructor)|assert\w+)$/.test(node.method.name)) return;
      for (const argument of node.args)
        for (const each of isListed(argument) ? argument.elements! : [argument]) onlyNamed.add(each);
    });
  }
  return types.map(erase).flatMap((type) => (type.kind === "class" ? [type.symbol] : []));
}

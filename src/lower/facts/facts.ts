import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../../check/symbols.ts";
import type { Span } from "../../syntax/source.ts";
import { planReflection, type ReflectionFacts } from "../reflection/plan.ts";
import { findSuspension, type SuspensionFacts } from "../suspension/suspension.ts";
import { visitMembers } from "../tree/outline.ts";
import { findCallShapes, type CallShapes } from "./call-shapes.ts";
import { findSeenComponents } from "./array-components.ts";
import { expectedExport, nameClasses, type ClassExport } from "./class-names.ts";
import { findExports, findStaticHolders } from "./class-reach.ts";
import { planDispatchers, type Dispatcher } from "./dispatchers.ts";
import { findExactArrayFields } from "./exact-arrays.ts";
import { findExposure, type Exposure } from "./exposure.ts";
import { hasUnknownUsers, isExternal, recordOf } from "./external.ts";
import { findHeapPollution, type HeapPollution } from "./heap-pollution.ts";
import { nameMembers } from "./member-names.ts";
import { findImportCycles } from "./module-graph.ts";
import { findNeverNullResults } from "./nulls/never-null.ts";
import { inferNullability, type NullFacts } from "./nulls/nullability.ts";
import type { SourceSet } from "./source-set.ts";
import { planStaticInitialization } from "./static-initialization.ts";
import { findVisibilities, type Visibility } from "./visibility.ts";
import { findWithheldStatics } from "./withheld-statics.ts";

/** Everything that lowering a file may ask about the code of the source set. Symbols need no asking. */
export interface Facts extends CallShapes, Exposure, HeapPollution, NullFacts, ReflectionFacts, SuspensionFacts {
  exportOf(symbol: ClassSymbol): ClassExport;
  isExported(symbol: ClassSymbol): boolean;
  /** Whether it can have no instances. */
  isStaticHolder(symbol: ClassSymbol): boolean;
  /** The first holds the body; the others forward to it. */
  methodNames(method: MethodSymbol): readonly string[];
  fieldName(field: FieldSymbol): string;
  dispatchersOf(symbol: ClassSymbol): readonly Dispatcher[];
  visibility(member: FieldSymbol | MethodSymbol): Visibility;
  overriddenBy(method: MethodSymbol): readonly MethodSymbol[];
  /** Pairs of an inherited method and the interface method that it implements in this class. */
  inheritedImplementations(symbol: ClassSymbol): readonly (readonly [MethodSymbol, MethodSymbol])[];
  isLazy(symbol: ClassSymbol): boolean;
  /** Whether it is lazy and has initializers of its own. */
  hasStaticInitializer(symbol: ClassSymbol): boolean;
  /** The fields to do without if the static field or block at this span reaches untranslated code. */
  withheldStatics(owner: ClassSymbol, part: Span): readonly FieldSymbol[] | undefined;
  isLoadedBefore(used: ClassSymbol, user: ClassSymbol): boolean;
  inImportCycle(a: ClassSymbol, b: ClassSymbol): boolean;
  isLambdaTarget(symbol: ClassSymbol): boolean;
  /** Whether code can observe the component type of the array in a private field. */
  isComponentSeen(field: FieldSymbol): boolean;
  /** Whether every array in the field is of just the field's type. */
  holdsExactArray(field: FieldSymbol): boolean;
  /** Whether a record's accessor is written by hand. */
  mayAccessorThrow(accessor: MethodSymbol): boolean;
  /** Proved for every caller and subclass, unlike `isNullable`. */
  neverReturnsNull(method: MethodSymbol): boolean;
  /** The declared parameter of a source method or constructor. */
  parameterOf(method: MethodSymbol, index: number): LocalSymbol | undefined;
}

function notYetKnown(): never {
  throw new Error("A pass asked about null before it was inferred");
}

function parameterLookup(set: SourceSet): Facts["parameterOf"] {
  return (method, index) => set.methodOf(method)?.parameters[index];
}

/** Needs: classes flattened. */
export function structureFacts(set: SourceSet): Facts {
  const exports = nameClasses(set);
  const names = nameMembers(set);
  const reflection = planReflection(set, names);
  const inImportCycle = findImportCycles(set, (unit) => reflection.metadataOf(unit.classes[0].symbol)?.uses ?? []);
  const [isStaticHolder, isComponentSeen] = [findStaticHolders(set), findSeenComponents(set)];
  const holdsExactArray = findExactArrayFields(set);
  const isExported = findExports(set);
  const lambdaTargets = new Set<ClassSymbol>();
  for (const { members } of set.classes) {
    visitMembers(members, ["lambda"], (node) => {
      if (node.type.kind === "class") lambdaTargets.add(node.type.symbol);
    });
  }
  for (const { symbol } of set.classes) {
    const isOffered = hasUnknownUsers(set, symbol) && isExported(symbol) && !!set.types.functionalMethod(symbol);
    if (isExternal(set, symbol) && !recordOf(set, symbol)?.lambda) lambdaTargets.delete(symbol);
    else if (isOffered || isExternal(set, symbol)) lambdaTargets.add(symbol);
  }
  const isLambdaTarget = (symbol: ClassSymbol): boolean => lambdaTargets.has(symbol);
  const suspension = findSuspension(set, { ...reflection, methodNames: names.ofMethod, isExported, isLambdaTarget });
  return {
    ...suspension,
    exportOf: (symbol) => exports.get(symbol) ?? expectedExport(symbol),
    isExported,
    ...reflection,
    isStaticHolder: (symbol) => isStaticHolder(symbol) && !reflection.isReflected(symbol, "constructors"),
    methodNames: names.ofMethod,
    ...findCallShapes(set, names.ofMethod, reflection.isReflected, isExported),
    fieldName: names.ofField,
    dispatchersOf: planDispatchers(set, names),
    visibility: findVisibilities(set, suspension),
    overriddenBy: set.overriddenBy,
    inheritedImplementations: set.inheritedImplementations,
    ...findExposure(set),
    ...planStaticInitialization(set, inImportCycle),
    withheldStatics: findWithheldStatics(set),
    inImportCycle,
    isLambdaTarget,
    isComponentSeen: (field) => isComponentSeen(field) || reflection.isReflected(field.owner, "fields"),
    holdsExactArray: (field) => holdsExactArray(field) && !reflection.isReflected(field.owner, "fields"),
    mayAccessorThrow: (accessor) => set.methodOf(accessor)?.isImplicit !== true,
    neverReturnsNull: findNeverNullResults(set),
    isNullable: notYetKnown,
    nullPaths: notYetKnown,
    nonNullReason: notYetKnown,
    parameterOf: parameterLookup(set),
    ...findHeapPollution(set, { parameterOf: parameterLookup(set) }),
  };
}

/** Needs: narrowing tracked. */
export function withNullFacts(facts: Facts, set: SourceSet): Facts {
  const parameterOf = parameterLookup(set);
  return { ...facts, parameterOf, ...inferNullability(set, { ...facts, parameterOf }) };
}

export interface Question {
  readonly fact: keyof Facts;
  readonly about: readonly unknown[];
  readonly answer: unknown;
}

/** A file's output depends on other files' code only through the questions that this reports. */
export function recording(facts: Facts, record: (question: Question) => void): Facts {
  const entries = Object.entries(facts) as [keyof Facts, (...about: unknown[]) => unknown][];
  const recorded = entries.map(([fact, ask]) => [
    fact,
    (...about: unknown[]): unknown => {
      const answer = ask(...about);
      record({ fact, about, answer });
      return answer;
    },
  ]);
  return Object.fromEntries(recorded) as Facts;
}

/**
 * Finds the code that the analysis needs to see: each group of files that use one another, if any of them starts a
 * thread, sleeps or waits. A group lies within one island of an incremental build.
 */
import type { ClassSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit } from "../../check/tree.ts";
import { BOOLEAN } from "../../check/types.ts";
import { recordOf } from "../facts/external.ts";
import { append, memoized, type SourceSet } from "../facts/source-set.ts";
import { visitMembers } from "../tree/outline.ts";
import { directSupertypes } from "../tree/queries.ts";
import { type Node } from "../tree/walk.ts";
import { readsAtomicFlag, sleepsOrWaits, startsThread, waitsForOthers } from "./jdk-roles.ts";
import { isVolatileRead, runsAny } from "./polling-loops.ts";

export interface ThreadedGroup {
  readonly classes: readonly ClassDeclaration[];
  readonly startsThreads: boolean;
  /** It starts them, or is a library whose users may. Otherwise only calls from TypeScript can overlap. */
  readonly meetsThreads: boolean;
}

interface Survey {
  readonly uses: ReadonlySet<ClassSymbol>;
  startsThreads: boolean;
  waits: boolean;
}

const waits = memoized(sleepsOrWaits);

const readsFlag = (node: Node): boolean =>
  (isVolatileRead(node) && isBoolean(node)) || (node.kind === "call" && readsAtomicFlag(node.method));

const isBoolean = (node: Node): boolean => node.kind === "field" && node.symbol.type === BOOLEAN;

/** In a library, this waits for threads that its users start. */
const needsOthers = (node: Node): boolean =>
  node.kind === "call"
    ? waitsForOthers(node.method)
    : (node.kind === "while" || node.kind === "do") && runsAny(node.condition, readsFlag);

const surveyOf = memoized(({ classes, hasUnknownUsers }: CompilationUnit): Survey => {
  const uses = new Set(classes.flatMap(({ symbol }) => directSupertypes(symbol)));
  const survey = { uses, startsThreads: false, waits: false };
  visitMembers(
    classes.flatMap(({ members }) => members),
    ["field", "call", "new", "constructorCall", "lambda", "while", "do"],
    (node) => {
      if (node.kind === "field") uses.add(node.symbol.owner);
      if (hasUnknownUsers) survey.waits ||= needsOthers(node);
      if (!("method" in node)) return;
      uses.add(node.method.owner);
      survey.startsThreads ||= startsThread(node.method);
      survey.waits ||= waits(node.method);
    },
  );
  return survey;
});

export function findThreadedGroups(set: SourceSet): ThreadedGroup[] {
  const recorded = ({ classes }: CompilationUnit): unknown[] =>
    classes.map(({ symbol }) => recordOf(set, symbol)?.threads);
  const startsThreads = (unit: CompilationUnit): boolean =>
    surveyOf(unit).startsThreads || recorded(unit).includes("starts");
  const seeds = set.units.filter(
    (unit) => startsThreads(unit) || surveyOf(unit).waits || recorded(unit).includes("waits"),
  );
  if (seeds.length === 0) return [];

  const neighbours = new Map<CompilationUnit, CompilationUnit[]>();
  for (const user of set.units) {
    for (const used of new Set([...surveyOf(user).uses].flatMap((symbol) => set.unitOf(symbol) ?? []))) {
      append(neighbours, user, used);
      append(neighbours, used, user);
    }
  }
  const grouped = new Set<CompilationUnit>();
  return seeds.flatMap((seed) => {
    if (grouped.has(seed)) return [];
    const units = new Set([seed]);
    for (const unit of units) for (const other of neighbours.get(unit) ?? []) units.add(other);
    for (const unit of units) grouped.add(unit);
    const isStarting = [...units].some(startsThreads);
    return {
      classes: [...units].flatMap(({ classes }) => classes),
      startsThreads: isStarting,
      meetsThreads: isStarting || [...units].some(({ hasUnknownUsers }) => hasUnknownUsers),
    };
  });
}

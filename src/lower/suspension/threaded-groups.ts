/**
 * Finds the code that the analysis needs to see: each group of files that use one another, if any of them starts a
 * thread, sleeps or waits. A group lies within one island of an incremental build.
 */
import type { ClassSymbol } from "../../check/symbols.ts";
import type { ClassDeclaration, CompilationUnit } from "../../check/tree.ts";
import { recordOf } from "../facts/external.ts";
import { append, memoized, type SourceSet } from "../facts/source-set.ts";
import { directSupertypes } from "../tree/queries.ts";
import { visitMembers } from "../tree/walk.ts";
import { sleepsOrWaits, startsThread } from "./jdk-roles.ts";

export interface ThreadedGroup {
  readonly classes: readonly ClassDeclaration[];
  /** Otherwise only calls from TypeScript can overlap. */
  readonly startsThreads: boolean;
}

interface Survey {
  readonly uses: ReadonlySet<ClassSymbol>;
  startsThreads: boolean;
  waits: boolean;
}

const [starts, waits] = [memoized(startsThread), memoized(sleepsOrWaits)];

const surveyOf = memoized(({ classes }: CompilationUnit): Survey => {
  const uses = new Set(classes.flatMap(({ symbol }) => directSupertypes(symbol)));
  const survey = { uses, startsThreads: false, waits: false };
  visitMembers(
    classes.flatMap(({ members }) => members),
    (node) => {
      if (node.kind === "field") uses.add(node.symbol.owner);
      if (!("method" in node)) return;
      uses.add(node.method.owner);
      survey.startsThreads ||= starts(node.method);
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
    return { classes: [...units].flatMap(({ classes }) => classes), startsThreads: [...units].some(startsThreads) };
  });
}

/** Lowers only the islands with a change, and in those only the files that changed or now get another answer. */
import type { CompilationUnit } from "../check/tree.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { type Facts, type Question, recording } from "../lower/facts/facts.ts";
import { SourceSet } from "../lower/facts/source-set.ts";
import type { LoweredPart, LoweringSteps } from "../lower/lower.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { Links } from "./dependencies.ts";
import { type Island, islandsOf } from "./islands.ts";
import { attempt, type Outcome, replay } from "./recall.ts";

/** Keeping going may lower an island once for each failure in it. */
const VERSIONS_KEPT = 4;

export function createLoweringSteps(currentUsers: () => Links<SourceFile>): LoweringSteps {
  const flat = new WeakMap<CompilationUnit, CompilationUnit>();
  /** By the first unit. */
  const islands = new WeakMap<object, (Island & Outcome<LoweredPart>)[]>();
  const phases = new WeakMap<CompilationUnit, Outcome<unknown> & { readonly questions: readonly Question[] }>();
  return {
    flatten: (unit, work) => flat.get(unit) ?? flat.set(unit, work()).get(unit)!,

    islands: (whole, report, work) =>
      islandsOf(whole, currentUsers()).map((island) => {
        const { units } = island;
        const key = units.at(0) ?? whole;
        const versions = islands.get(key) ?? [];
        let version = versions.find((each) => isSameIsland(each, island));
        if (!version) {
          const set = new SourceSet(units, whole.types, whole.runtime, whole);
          version = { ...island, ...attempt((own) => work(set, own)) };
          islands.set(key, [version, ...versions].slice(0, VERSIONS_KEPT));
        }
        return replay(version, report);
      }),

    phase<R>(unit: CompilationUnit, facts: Facts, report: Report, work: (facts: Facts, report: Report) => R): R {
      let known = phases.get(unit);
      // In their first order, since an answer about a cycle depends on where the asking began.
      if (!known?.questions.every((question) => isAnsweredAlike(question, facts))) {
        const questions: Question[] = [];
        const heard = recording(facts, withoutRepeats(questions));
        known = { ...attempt((own) => work(heard, own)), questions };
        phases.set(unit, known);
      }
      return replay(known as Outcome<R>, report);
    },
  };
}

const isSameIsland = (a: Island, b: Island): boolean =>
  a.surroundings === b.surroundings && isSameList(a.units, b.units);

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

function withoutRepeats(questions: Question[]): (question: Question) => void {
  const bySubject = new Map<unknown, Question[]>();
  return (question) => {
    const [subject] = question.about;
    const earlier = bySubject.get(subject) ?? [];
    if (earlier.some(({ fact, about }) => fact === question.fact && isSameList(about, question.about))) return;
    earlier.push(question);
    bySubject.set(subject, earlier);
    questions.push(question);
  };
}

function isAnsweredAlike({ fact, about, answer }: Question, facts: Facts): boolean {
  return isSameAnswer(answer, (facts[fact] as (...about: readonly unknown[]) => unknown)(...about));
}

/** Lists and records are compared by what they hold. Symbols, types and nodes have a kind, and must be the same object. */
function isSameAnswer(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((each, i) => isSameAnswer(each, b[i]));
  return isRecord(a) && isRecord(b) && isSameAnswer(Object.entries(a), Object.entries(b));
}

const isRecord = (value: unknown): value is object =>
  typeof value === "object" &&
  value !== null &&
  Object.getPrototypeOf(value) === Object.prototype &&
  !("kind" in value);

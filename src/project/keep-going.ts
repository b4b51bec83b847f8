/** `--keep-going`: lowers a source set in spite of its errors, and lists what is left untranslated. */
import type { ClassDeclaration, CompilationUnit, Member } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { compilerFailure, unavailable } from "../diagnostics/keep-going.ts";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import { describe } from "../diagnostics/translation.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { append } from "../lower/facts/source-set.ts";
import type { Lowered } from "../lower/lower.ts";
import { suspectsOf } from "../lower/untranslated/failures.ts";
import { type Faults, stubBrokenCode } from "../lower/untranslated/stub-broken-code.ts";
import type { UntranslatedPart } from "./compilation.ts";
import { NO_SHORTCUTS, type Recall } from "./shortcuts.ts";

export const isError = ({ severity }: Diagnostic): boolean => severity === "error";

/** What the checker says when it presumes a class, and when that makes it guess. */
const isPresumption = ({ code }: Diagnostic): boolean => code === "JT4101";
const isGuess = ({ code }: Diagnostic): boolean => code.startsWith("JT41") && code !== "JT4101";

/** Lowering puts a stub in place as it reports one of these. */
const isStubbedInPlace = ({ code }: Diagnostic): boolean => /^JT(300[1-4]|3570)$/.test(code);

export interface Checked {
  readonly units: readonly CompilationUnit[];
  readonly types: TypeSystem;
  /** Of all stages so far. */
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Lowers once, unless lowering finds an error that it cannot step around, such as a failure of its own. The member then
 * counts as broken from the start, and then its class if that did not help.
 */
export function lowerKeepingGoing(
  { units, types, diagnostics }: Checked,
  library: RuntimeLibrary,
  lower: (units: readonly CompilationUnit[], runtime: RuntimeLibrary, report: Report) => Lowered,
  recall: Recall = NO_SHORTCUTS.recall,
): { lowered: Lowered; diagnostics: Diagnostic[]; untranslated: UntranslatedPart[] } {
  const runtime: RuntimeLibrary = { ...library, stubsMissing: true };
  const known = diagnostics.filter((each) => !isGuess(each) && !isPresumption(each));
  const unknownClasses = diagnostics
    .filter(isPresumption)
    .map(({ span, message }) => unavailable(span!, message.replace(/ is unknown.*/, " is not among the sources.")));
  const keyOf = ({ span, code }: Diagnostic): string => `${span?.file.path}:${span?.start}:${code}`;
  const seen = new Set<string>();
  const isNew = (diagnostic: Diagnostic): boolean => !seen.has(keyOf(diagnostic));
  for (;;) {
    const found: Diagnostic[] = [];
    const report: Report = (each) => void found.push(each);
    const errors = byFile(known.filter(isError));
    const guesses = byFile(diagnostics.filter(isGuess));
    const stubbed = units.map((unit) => {
      if (unit.external) return unit;
      const { path } = unit.file;
      const faults = { errors: errors.get(path) ?? [], guesses: (guesses.get(path) ?? []).map(({ span }) => span!) };
      return recall(unit, `stub ${faultsAsText(faults)}`, report, (own) =>
        stubBrokenCode(unit, faults, types, runtime, own),
      );
    });
    let fresh: Diagnostic[];
    try {
      const lowered = lower(stubbed, runtime, report);
      fresh = found.filter((each) => isError(each) && !isStubbedInPlace(each) && isNew(each));
      if (fresh.length === 0) {
        const untranslated = listUntranslated(units, [...known, ...found]);
        return { lowered, diagnostics: [...known, ...unknownClasses, ...found], untranslated };
      }
    } catch (thrown) {
      fresh = (thrown instanceof AggregateError ? thrown.errors : [thrown]).map((failure: unknown) => {
        const blame = suspectsOf(failure)
          .map((span) => compilerFailure(span, failure))
          .find(isNew);
        if (!blame) throw failure;
        return blame;
      });
    }
    for (const each of fresh) seen.add(keyOf(each));
    known.push(...fresh);
  }
}

export const faultsAsText = ({ errors, guesses }: Faults): string =>
  JSON.stringify([
    errors.map(({ span, code, message }) => [span?.start, span?.end, code, message]),
    guesses.map(({ start, end }) => [start, end]),
  ]);

function byFile(diagnostics: readonly Diagnostic[]): Map<string | undefined, Diagnostic[]> {
  const groups = new Map<string | undefined, Diagnostic[]>();
  for (const each of diagnostics) append(groups, each.span?.file.path, each);
  return groups;
}

/** One for each member with an error. An error in an import shows in the members that need it. */
function listUntranslated(units: readonly CompilationUnit[], diagnostics: readonly Diagnostic[]): UntranslatedPart[] {
  const byPath = new Map(units.map((unit) => [unit.file.path, unit]));
  const parts = new Map<Member | string, UntranslatedPart>();
  for (const [path, errors] of byFile(diagnostics.filter((each) => isError(each) && each.span))) {
    const unit = byPath.get(path!);
    if (unit?.isOnSourcePath) continue;
    for (const error of errors.toSorted((a, b) => a.span!.start - b.span!.start)) {
      const [part, name] = unit ? (partAt(unit.classes, error.span!.start) ?? []) : [path, path];
      if (part && name && !parts.has(part)) parts.set(part, { name, diagnostic: locateDiagnostics([error])[0] });
    }
  }
  const fileOf = ({ diagnostic }: UntranslatedPart): string => diagnostic.location!.file;
  return [...parts.values()].sort((a, b) => (fileOf(a) < fileOf(b) ? -1 : Number(fileOf(a) > fileOf(b))));
}

function partAt(members: readonly Member[], position: number, owner?: ClassDeclaration): [Member, string] | undefined {
  const member = members.find(
    (each) => each.span.start <= position && position < each.span.end && !("isImplicit" in each && each.isImplicit),
  );
  if (!member) return owner && [owner, describe(owner.symbol)];
  if (member.kind === "classDeclaration") return partAt(member.members, position, member);
  if (member.kind !== "initializer") return [member, describe(member.symbol)];
  return [member, `${describe(owner!.symbol)} ${member.isStatic ? "static " : ""}{}`];
}

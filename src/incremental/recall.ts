/** Work that is not done again must still report what it found. */
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { Recall } from "../project/shortcuts.ts";

export interface Outcome<R> {
  readonly result: R;
  readonly diagnostics: readonly Diagnostic[];
}

export function attempt<R>(work: (report: Report) => R): Outcome<R> {
  const diagnostics: Diagnostic[] = [];
  return { result: work((each) => void diagnostics.push(each)), diagnostics };
}

export function replay<R>({ result, diagnostics }: Outcome<R>, report: Report): R {
  for (const diagnostic of diagnostics) report(diagnostic);
  return result;
}

export function createRecall(): Recall {
  const known = new WeakMap<object, Map<string, Outcome<unknown>>>();
  return <T>(subject: object, step: string, report: Report, work: (report: Report) => T): T => {
    const steps = known.get(subject) ?? new Map<string, Outcome<unknown>>();
    if (!steps.has(step)) known.set(subject, steps.set(step, attempt(work)));
    return replay(steps.get(step) as Outcome<T>, report);
  };
}

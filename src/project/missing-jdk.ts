/** Converting code that uses parts of the JDK which the runtime lacks. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { keptThoughMissing } from "../diagnostics/unknown.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";

export const isMissingFromRuntime = ({ code }: Diagnostic): boolean => code === "JT3001";

/** A class that the runtime lacks is then imported like any unknown class. */
export const withEveryClass = (runtime: RuntimeLibrary): RuntimeLibrary => ({
  ...runtime,
  findClass: (symbol) => runtime.findClass(symbol) ?? (symbol.origin === "jdk" ? {} : undefined),
});

/** Turns the errors for missing parts into warnings, one for each part in each file. A class stands for its constructors. */
export function toleratingMissing(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const seen = new Set<string>();
  return diagnostics.flatMap((each) => {
    if (!isMissingFromRuntime(each)) return each;
    const key = `${each.span?.file.path}:${each.missing?.replace(/^new ([^(]*).*/, "$1")}`;
    const isFirst = !seen.has(key);
    seen.add(key);
    return isFirst ? keptThoughMissing(each) : [];
  });
}

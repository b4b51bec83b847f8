import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, MainMethod } from "./compilation.ts";
import { ambiguousMain, noMain, unknownMain } from "./errors.ts";

/** The class named; else a single file's first class with a `main`; else the only one, or `Main`. */
export function chooseMain(
  { mainMethods, sourceCount }: Pick<Compilation, "mainMethods" | "sourceCount">,
  name?: string,
): MainMethod | Diagnostic {
  if (mainMethods.length === 0) return noMain();
  if (name === undefined && (sourceCount === 1 || mainMethods.length === 1)) return mainMethods[0];
  const matches = named(mainMethods, name ?? "Main");
  if (matches.length === 1) return matches[0];
  const candidates = (matches.length > 0 ? matches : mainMethods).map(({ className }) => className);
  return name !== undefined && matches.length === 0 ? unknownMain(name, candidates) : ambiguousMain(candidates);
}

/** A full name wins over one that leaves out the package or the outer class. */
function named(methods: readonly MainMethod[], name: string): MainMethod[] {
  const dotted = (text: string): string => text.replaceAll("$", ".");
  const exact = methods.filter(({ className }) => className === name || dotted(className) === name);
  return exact.length > 0 ? exact : methods.filter(({ className }) => dotted(className).endsWith(`.${dotted(name)}`));
}

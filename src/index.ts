/** The public API: Java sources in memory to TypeScript modules and diagnostics. See docs/api.md. */
import type { Options } from "prettier";
import type { LocatedDiagnostic } from "./diagnostics/locate.ts";
import type { UntranslatedPart } from "./project/compilation.ts";
import { compileOnAnyStack } from "./project/compile-texts.ts";

export type { LocatedDiagnostic as Diagnostic, Location } from "./diagnostics/locate.ts";
export type { UntranslatedPart } from "./project/compilation.ts";
export { formatDiagnostic } from "./diagnostics/render.ts";

export interface Source {
  /** Names the file in diagnostics. Nothing is read from it. */
  readonly path: string;
  readonly text: string;
}

export interface TranspileOptions {
  /** Format with prettier, the slowest stage. On by default. */
  readonly format?: boolean;
  /** Prettier's options, apart from `parser` and `plugins`. Without them, lines are 120 columns wide. */
  readonly prettier?: Options;
  /** Translate code that uses classes which are not among the sources or in the runtime, with warnings. */
  readonly allowUnknown?: boolean;
  /** Turn code with errors into code that throws, and translate all else. It takes precedence over `allowUnknown`. */
  readonly keepGoing?: boolean;
  /** More of the project, read for its types and not translated. */
  readonly sourcePath?: readonly Source[];
}

export interface OutputModule {
  /** Relative to the output folder, with `/`: `shop/Basket.ts`. */
  readonly path: string;
  readonly text: string;
  /** The `path` of its source. */
  readonly sourcePath: string;
}

export interface TranspileResult {
  /** Empty if any diagnostic is an error, unless `keepGoing` is on. */
  readonly modules: readonly OutputModule[];
  /** With `keepGoing`: each member that throws instead, and each file that is left out. */
  readonly untranslated?: readonly UntranslatedPart[];
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** Translates the sources as one unit. Bad Java gives diagnostics, never a rejection. */
export async function transpile(sources: readonly Source[], options: TranspileOptions = {}): Promise<TranspileResult> {
  const goal = options.format === false ? "unformatted" : "formatted";
  const { modules, diagnostics, untranslated } = await compileOnAnyStack({
    sources: copy(sources),
    goal,
    options: {
      fragments: "convert",
      allowUnknown: options.allowUnknown,
      keepGoing: options.keepGoing,
      sourcePathFiles: copy(options.sourcePath ?? []),
    },
    prettier: options.prettier,
  });
  return {
    modules: modules.map(({ path, text, sourcePath }) => ({ path, text, sourcePath })),
    diagnostics,
    ...(untranslated && { untranslated }),
  };
}

/** The diagnostics that `transpile` would give, without the cost of printing. */
export async function check(sources: readonly Source[]): Promise<readonly LocatedDiagnostic[]> {
  return (await compileOnAnyStack({ sources: copy(sources), goal: "diagnostics", options: { fragments: "convert" } }))
    .diagnostics;
}

/** The compiler caches by a file's identity, and the caller may change and pass its own objects again. */
function copy(sources: readonly Source[]): Source[] {
  const isSource = (source?: Source): boolean => typeof source?.path === "string" && typeof source.text === "string";
  if (!Array.isArray(sources) || !sources.every(isSource)) {
    throw new TypeError("Expected an array of sources, each with the strings `path` and `text`.");
  }
  return sources.map(({ path, text }: Source) => ({ path, text }));
}

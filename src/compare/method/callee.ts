/** What the TypeScript side is told about the methods that it calls. */
import type { StaticMethod } from "../../lower/static-methods.ts";
import type { Representation } from "./representation.ts";

/** A name at the top level of a staged file. */
export interface Reference {
  readonly file: string;
  readonly name: string;
}

export interface Callee {
  readonly method: StaticMethod;
  readonly holder: Reference;
  /** Absent if `holder` is the function itself. */
  readonly member?: string;
  /** It is the twin of a method that can suspend. */
  readonly givesSteps?: boolean;
  readonly takesRest: boolean;
  /** One for each parameter. */
  readonly representations: readonly Representation[];
}

export interface CallerJob {
  readonly folder: string;
  readonly callees: readonly Callee[];
  /** By binary name. */
  readonly enums: ReadonlyMap<string, Reference>;
  readonly isHandWritten: boolean;
  /** Whether the engine's errors stand for Java's, as they do in translated code. */
  readonly usesRuntime: boolean;
  readonly enableAssertions: boolean;
}

export const EXPOSED = "$exposed";

/** A last statement for a module, which gives access to names that it may not export. */
export const exposing = (names: Iterable<string>): string =>
  `\n;export const ${EXPOSED} = { ${[...new Set(names)].map((name) => `get ${name}() { return ${name}; }`).join(", ")} };\n`;

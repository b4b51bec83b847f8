import type { CompiledModule } from "../project/compilation.ts";

/** A file of the output folder. One that was made from a module keeps that module's other properties. */
export interface OutputFile extends Partial<CompiledModule> {
  /** Relative to the output folder, with `/`. */
  readonly path: string;
  readonly text: string;
}

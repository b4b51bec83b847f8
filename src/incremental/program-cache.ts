/** Programs as `run` needs them, kept on disk by all that went into them. */
import { statSync } from "node:fs";
import type { Compilation } from "../project/compilation.ts";
import { readProject } from "../project/read-project.ts";
import { compileNotingInWorker, type CompilerJob } from "../project/workers.ts";
import type { StrippedModule } from "../project/write-stage.ts";
import { CacheFile } from "./cache.ts";
import { compilerIdentity } from "./compiler-identity.ts";
import { areUnchanged, type Inputs } from "./inputs.ts";

export interface Program extends Pick<Compilation, "diagnostics" | "untranslated" | "mainMethods" | "sourceCount"> {
  readonly modules: readonly StrippedModule[];
}

interface Stored {
  readonly compiler: string;
  readonly inputs: Inputs;
  readonly program: Program;
}

export interface FoundProgram {
  readonly program: Program;
  /** Writes the cache, if the program is new. It can wait until the program has started. */
  readonly save: () => void;
}

export async function findProgram(job: CompilerJob, cacheFolder: string | undefined): Promise<FoundProgram> {
  const key = JSON.stringify(["run", process.cwd(), job.paths, { ...job.options, linkage: undefined }]);
  const cache =
    cacheFolder !== undefined && job.paths.every(canBeReadTwice) ? new CacheFile<Stored>(cacheFolder, key) : undefined;
  const stored = cache?.read();
  if (
    stored &&
    stored.compiler === compilerIdentity() &&
    (await areUnchanged(stored.inputs, readProject(job.paths, job.options)))
  ) {
    return { program: stored.program, save: () => {} };
  }
  const [{ compilation, inputs }, { stripTypes }, compiler] = await Promise.all([
    compileNotingInWorker({ ...job, notesInputs: true }),
    import("../project/strip-types.ts").then((stripping) => (stripping.prepareStripping(), stripping)),
    compilerIdentity(),
  ]);
  const { diagnostics, untranslated, mainMethods, sourceCount } = compilation;
  const program = {
    diagnostics,
    untranslated,
    mainMethods,
    sourceCount,
    modules: await stripTypes(compilation.modules),
  };
  return { program, save: () => cache?.write({ compiler, inputs, program }) };
}

/** A pipe cannot, and on macOS nor can a file behind /dev/stdin. */
function canBeReadTwice(path: string): boolean {
  try {
    const stats = statSync(path);
    return path !== "-" && !/^\/dev\/(?:stdin|fd\/)/.test(path) && (stats.isFile() || stats.isDirectory());
  } catch {
    return false;
  }
}

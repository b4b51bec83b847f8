/** Translates one program for comparison. */
import { compileOptionsOf, type ProjectSettings } from "../config/settings.ts";
import type { Compilation, CompileOptions, Goal } from "../project/compilation.ts";
import { compileProject } from "../project/compile-paths.ts";
import { type Project, readProject } from "../project/read-project.ts";
import { compileInWorker } from "../project/workers.ts";

const STACK_EXHAUSTED = /^JT140[56]$/;

export function readProgram(paths: readonly string[], settings: ProjectSettings): Project {
  const fixed = { fragments: "run", keepGoing: false, warningsAsErrors: false, sourceMaps: false } as const;
  return readProject(paths, {
    ...compileOptionsOf(settings),
    ...fixed,
    sourcePath: [],
    tests: undefined,
    outputFolder: ".",
  });
}

/** On this thread, where each program of a folder finds the JDK's index loaded, unless the stack is too small. */
export async function translate(project: Project, goal: Goal, more: CompileOptions = {}): Promise<Compilation> {
  const options = { ...project.options, ...more };
  const first = await compileProject({ ...project, options }, goal);
  if (!first.diagnostics.some(({ code }) => STACK_EXHAUSTED.test(code))) return first;
  return compileInWorker({ sources: project.sources, goal, options: { ...options, findResources: undefined } });
}

import type { Compilation, CompileOptions, Goal } from "./compilation.ts";
import { compile } from "./compile.ts";
import { FormatPool } from "./format-pool.ts";
import { type Project, readProject } from "./read-project.ts";
import { charactersIn, withoutInlining } from "./v8-flags.ts";

export function compilePaths(paths: readonly string[], goal: Goal, options: CompileOptions = {}): Promise<Compilation> {
  return compileProject(readProject(paths, options), goal);
}

/** Without `formatsAll`, most modules will have been formatted before, and threads start only if that proves wrong. */
export async function compileProject(project: Project, goal: Goal, formatsAll: boolean = true): Promise<Compilation> {
  const { sources, diagnostics, formatOptionsOf, lombokConfigurationsOf } = project;
  const pool = goal === "formatted" ? new FormatPool() : undefined;
  if (formatsAll) pool?.expect(charactersIn(sources));
  const options = { ...project.options, formatInPool: pool?.format };
  try {
    return await withoutInlining(charactersIn([...sources, ...(options.sourcePathFiles ?? [])]), () =>
      compile(sources, goal, options, diagnostics, formatOptionsOf, lombokConfigurationsOf),
    );
  } finally {
    pool?.close();
  }
}

/** All that a compiler's thread can be asked. It is bundled as one script, which `loadScript` loads. */
import type { JavaScriptJob } from "../build/javascript.ts";
import { observed } from "../incremental/inputs.ts";
import { compileTests, type TestJob } from "../test-run/compile-tests.ts";
import { compilePaths, compileProject } from "./compile-paths.ts";
import { compileTexts } from "./compile-texts.ts";
import { readProject } from "./read-project.ts";
import type { CompilerJob, NotedCompilation, NotingJob, TextJob } from "./workers.ts";

export { Builder } from "../incremental/builder.ts";

export async function answer(job: CompilerJob | NotingJob | TextJob | TestJob | JavaScriptJob): Promise<unknown> {
  if ("sources" in job) return compileTexts(job);
  if ("filters" in job) return compileTests(job);
  if ("files" in job) return (await import("../build/javascript.ts")).asJavaScript(job);
  return "notesInputs" in job ? compileNoting(job) : compilePaths(job.paths, job.goal, job.options);
}

async function compileNoting({ paths, goal, options }: NotingJob): Promise<NotedCompilation> {
  const { project, inputs } = observed(readProject(paths, options));
  return { compilation: await compileProject(project, goal), inputs };
}

/** Compiles for the API, whose caller has an ordinary stack. */
import type { Compilation } from "./compilation.ts";
import { compile } from "./compile.ts";
import { compileInWorker, type TextJob } from "./workers.ts";

export function compileTexts({ sources, goal, options, prettier }: TextJob): Promise<Compilation> {
  return compile(sources, goal, options, [], async () => prettier);
}

/** Starts on the caller's thread, and moves to a worker only if the stack runs out. */
export async function compileOnAnyStack(job: TextJob): Promise<Compilation> {
  const first = await compileTexts(job);
  if (!first.diagnostics.some(({ code }) => code === "JT1405" || code === "JT1406")) return first;
  // Plugins are ignored, and could not be sent. Where no worker can start, the diagnostic stands.
  const prettier = job.prettier && { ...job.prettier, plugins: undefined };
  return compileInWorker({ ...job, prettier }).catch(() => first);
}

/** Many programs as one, since starting a compiler costs far more than running a program. */
import { readFileSync } from "node:fs";
import type { SourceFile } from "../../src/syntax/source.ts";
import type { Program } from "./program.ts";
import { block } from "./scope.ts";

export const LOG: SourceFile = {
  path: "fuzz/Log.java",
  text: readFileSync(new URL("Log.java", import.meta.url), "utf8"),
};
const SEPARATOR = "--- end of program ---";

export type Result = { readonly output: string } | { readonly failure: string };

/** All that was printed, or messages that start with the path of the file to blame where there is one. */
export type Attempt = { readonly output: string } | { readonly errors: readonly string[] };

function sourcesOf(programs: readonly Program[]): SourceFile[] {
  const calls = programs.map(
    ({ packageName }) =>
      `try { ${packageName}.Main.main(args); } catch (Throwable thrown) { Log.caught(thrown); } Log.print("${SEPARATOR}");`,
  );
  const text = `package fuzz;\n${block("public class Batch", [block("public static void main(String[] args)", calls)])}`;
  return [LOG, { path: "fuzz/Batch.java", text }, ...programs.flatMap(({ files }) => files)];
}

/** One result for each program. Those that spoil the batch are set aside, by halving it if no message names them. */
export async function runBatch(
  programs: readonly Program[],
  attempt: (sources: readonly SourceFile[]) => Promise<Attempt>,
): Promise<Map<Program, Result>> {
  if (programs.length === 0) return new Map();
  const outcome = await attempt(sourcesOf(programs));
  const outputs = "output" in outcome ? outcome.output.split(`${SEPARATOR}\n`) : [];
  if (outputs.length === programs.length + 1)
    return new Map(programs.map((program, i) => [program, { output: outputs[i] }]));

  const errors = "errors" in outcome ? outcome.errors : ["it stopped early"];
  const results = new Map<Program, Result>();
  for (const program of programs) {
    const failure = errors.find((error) => programs.length === 1 || error.startsWith(`${program.packageName}/`));
    if (failure !== undefined) results.set(program, { failure });
  }
  const half = programs.length >> 1;
  const parts =
    results.size > 0
      ? [programs.filter((program) => !results.has(program))]
      : [programs.slice(0, half), programs.slice(half)];
  for (const part of parts) for (const [program, result] of await runBatch(part, attempt)) results.set(program, result);
  return results;
}

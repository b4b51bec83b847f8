/** `javats compare --method`. */
import { resolve } from "node:path";
import type { Jdk } from "../compare/jdk.ts";
import { compareMethods } from "../compare/method/compare-methods.ts";
import { viewOf } from "../compare/method/view.ts";
import { stopAll } from "../compare/run-limited.ts";
import { readProgram } from "../compare/translate.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import type { Command } from "./arguments.ts";
import { formatAll, print } from "./output.ts";
import { withTemporaryFolder } from "./temporary-folder.ts";

const DEFAULTS = { seed: 1, count: 1000, seconds: 2 };
const STATUS = { same: 0, different: 1, error: 2 };

export async function compareAsMethod({ paths, options, settings }: Command, jdk: Jdk): Promise<number> {
  const project = readProgram(paths, settings);
  const seed = Number(options.get("--seed") ?? DEFAULTS.seed);
  // Before the folder's own handlers, which end this process.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, stopAll);
  return withTemporaryFolder(async (work) => {
    const comparison = await compareMethods(project, {
      jdk,
      work: resolve(work),
      settings,
      name: options.get("--method") ?? "",
      against: options.get("--against"),
      seed,
      count: Number(options.get("--count") ?? DEFAULTS.count),
      timeLimitMs: Number(options.get("--timeout") ?? DEFAULTS.seconds) * 1000,
      enableAssertions: options.has("-ea"),
    });
    const { verdict, methods, diagnostics } = comparison;
    if (!options.has("--json")) writeAll(STDERR, formatAll(diagnostics));
    const text = options.has("--json")
      ? `${JSON.stringify({ version: 1, jdk: jdk.version, seed, ...comparison }, null, 2)}\n`
      : methods.flatMap((result) => (result.compared > 0 ? viewOf(result, seed) : [])).join("");
    return print(text) === 0 ? STATUS[verdict] : 2;
  });
}

import { writeOutput } from "../build/build.ts";
import { compileOptionsOf } from "../config/settings.ts";
import { hasErrors } from "../diagnostics/locate.ts";
import { openSession, type Session, type SessionJob } from "../incremental/session.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import type { Command } from "./arguments.ts";
import { formatAll } from "./output.ts";
import { ProgressLine } from "./progress.ts";
import { summarizeUntranslated } from "./untranslated-summary.ts";

export interface BuildResult {
  /** The diagnostics, as they are shown. */
  readonly report: string;
  readonly hasErrors: boolean;
  /** Absent if an error left the output as it was. */
  readonly changes?: { readonly written: number; readonly removed: number };
}

export async function build(command: Command): Promise<number> {
  const progress = new ProgressLine();
  const session = openSession({ ...jobOf(command), isSingle: true }, progress.note);
  try {
    const result = await progress.during(buildOnce(command, session));
    writeAll(STDERR, result.report);
    return Number(result.hasErrors);
  } finally {
    await session.close();
  }
}

export const jobOf = ({ paths, settings, options }: Command): SessionJob => ({
  paths,
  goal: settings.format ? "formatted" : "unformatted",
  options: compileOptionsOf(settings),
  cache: !options.has("--no-cache"),
  expectsEdits: options.has("--watch"),
});

export async function buildOnce(
  { settings, options }: Command,
  session: Session,
  changedPaths?: readonly string[],
): Promise<BuildResult> {
  const compilation = await session.compile(changedPaths);
  const report = formatAll(compilation.diagnostics) + summarizeUntranslated(compilation.untranslated ?? []);
  if (hasErrors(compilation.diagnostics) && !compilation.untranslated) return { report, hasErrors: true };
  const { diagnostics, written, removed } = await writeOutput(
    compilation,
    { ...settings, output: settings.output ?? "" },
    { force: options.has("--force"), check: options.has("--check") },
  );
  if (diagnostics.length > 0) return { report: report + formatAll(diagnostics), hasErrors: true };
  const changes = { written: written.length, removed: removed.length };
  return { report, hasErrors: hasErrors(compilation.diagnostics), changes };
}

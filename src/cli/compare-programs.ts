/** `javats compare` for a program, a snippet or a folder of them. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isatty } from "node:tty";
import { comparePrograms, type Subject } from "../compare/compare-programs.ts";
import { type Comparison, type ComparisonReport, exitStatusOf } from "../compare/comparison.ts";
import { programAt, programsIn } from "../compare/find-programs.ts";
import type { Jdk } from "../compare/jdk.ts";
import { comparisonPage } from "../compare/page/page.ts";
import type { SourcePair } from "../compare/page/sources.ts";
import { DEFAULT_LIMITS, stopAll } from "../compare/run-limited.ts";
import { type Screen, showComparison, showRow } from "../compare/terminal.ts";
import { readProgram, translate } from "../compare/translate.ts";
import { tally, visible } from "../compare/wording.ts";
import type { Project } from "../project/read-project.ts";
import { readStandardInput, STDERR, STDOUT, writeAll } from "../project/descriptors.ts";
import { noSources, unwritablePath, wrongUsage } from "../project/errors.ts";
import { MAX_FILE_BYTES } from "../syntax/limits.ts";
import type { Command } from "./arguments.ts";
import { fail, formatAll, print } from "./output.ts";
import { withTemporaryFolder } from "./temporary-folder.ts";

const READS_INPUT = /\bSystem\s*\.\s*(?:in\b|\*)|\breadln\b|\bFileDescriptor\b|\/dev\/stdin/;
/** Low enough to stop a loop that prints short lines within seconds. */
const DEFAULT_OUTPUT_BYTES = 1024 * 1024;
/** After this many, the table alone shows a difference. */
const MAX_DETAILS = 5;

export async function compareAsPrograms(command: Command, jdk: Jdk): Promise<number> {
  const { options, settings, programArgs } = command;
  const [path] = command.paths;
  const page = options.get("--html");
  if (page !== undefined && /\.(?:java|jar|zip)$/i.test(page))
    return fail(wrongUsage(`--html would overwrite ${page}. Name the page to write, such as report.html.`), 2);
  const several = options.has("--main") ? undefined : programsIn(path);
  if (several?.length === 0) return fail(noSources(path), 2);
  const subjects = (several ?? [programAt(path)]).map(({ name, paths, args, input }): Subject => {
    const project = readProgram(paths, settings);
    const given = several || path === "-" ? input : inputFor(project, input);
    return { name, project, args: programArgs.length > 0 ? programArgs : args, input: given };
  });
  if (!several && (subjects[0].input?.length ?? 0) > MAX_FILE_BYTES)
    return fail(wrongUsage(`The input is longer than ${MAX_FILE_BYTES} bytes.`), 2);
  const limits = {
    seconds: Number(options.get("--timeout") ?? DEFAULT_LIMITS.seconds),
    outputBytes: Number(options.get("--max-output") ?? DEFAULT_OUTPUT_BYTES),
  };

  // Before the folder's own handlers, which end this process.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, stopAll);
  return withTemporaryFolder(async (work) => {
    const setup = {
      jdk,
      work,
      settings,
      limits,
      mainClass: options.get("--main"),
      enableAssertions: options.has("-ea"),
    };
    const screen = currentScreen();
    const nameWidth = Math.max(...subjects.map(({ name }) => visible(name).length));
    const comparisons: Comparison[] = [];
    for await (const comparison of comparePrograms(subjects, setup)) {
      comparisons.push(comparison);
      if (several && !options.has("--json")) print(showRow(comparison, nameWidth, screen));
    }
    const report: ComparisonReport = { version: 1, jdk: jdk.version, comparisons };
    if (!several && !options.has("--json")) writeAll(STDERR, formatAll(comparisons[0].diagnostics));
    const text = options.has("--json")
      ? `${JSON.stringify(report, null, 2)}\n`
      : several
        ? afterTable(report, screen)
        : showComparison(comparisons[0], jdk.version, screen);
    const isPrinted = print(text) === 0;
    const isWritten =
      page === undefined || (await writePage(page, path === "-" ? "Standard input" : path, report, subjects));
    return isPrinted && isWritten ? exitStatusOf(comparisons) : 2;
  });
}

/** Both sides need all of it at the start. A program that reads none must not wait for a pipe to close. */
function inputFor({ sources }: Project, recorded: Uint8Array | undefined): Uint8Array | undefined {
  if (!sources.some(({ text }) => READS_INPUT.test(text))) return recorded;
  if (isatty(0) && recorded) return recorded;
  if (isatty(0)) writeAll(STDERR, "Type all of the program's input, then Ctrl-D (on Windows, Ctrl-Z and Enter).\n");
  const typed = readStandardInput();
  return typed.length > 0 ? typed : recorded;
}

function currentScreen(): Screen {
  const isTerminal = isatty(STDOUT);
  return {
    columns: Number(process.env.COLUMNS) || (isTerminal && process.stdout.columns) || 120,
    hasColor: isTerminal && process.stdout.hasColors(),
  };
}

function afterTable({ comparisons, jdk }: ComparisonReport, screen: Screen): string {
  const details = comparisons
    .filter(({ verdict }) => verdict === "different")
    .slice(0, MAX_DETAILS)
    .map((each) => `\n${visible(each.name)}\n${showComparison(each, jdk, screen)}`);
  return `${details.join("")}\n${tally(comparisons)}\n`;
}

async function writePage(
  file: string,
  title: string,
  report: ComparisonReport,
  subjects: readonly Subject[],
): Promise<boolean> {
  const pairs: SourcePair[][] = [];
  for (const { project } of subjects) {
    const { modules } = await translate(project, "formatted", { explain: true });
    pairs.push(
      project.sources.flatMap((java) =>
        modules.filter(({ sourcePath }) => sourcePath === java.path).map((module) => ({ java, module })),
      ),
    );
  }
  const html = comparisonPage(title, report, pairs);
  try {
    mkdirSync(dirname(resolve(file)), { recursive: true });
    writeFileSync(file, html);
    return true;
  } catch (error) {
    fail(unwritablePath(file, error));
    return false;
  }
}

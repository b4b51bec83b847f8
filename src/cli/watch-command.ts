/** `build --watch`. It runs until it is stopped: no error ends it, since the next edit may mend that. */
import { basename, join, resolve } from "node:path";
import { CONFIGURATION_FILE } from "../config/settings.ts";
import { openSession, type Session } from "../incremental/session.ts";
import { type Watched, Watcher } from "../incremental/watcher.ts";
import { manifestPathsOf } from "../libraries/read-linkage.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { compilerOutOfMemory, internalError } from "../project/errors.ts";
import { isOutOfMemory } from "../project/workers.ts";
import type { Command } from "./arguments.ts";
import { buildOnce, type BuildResult, jobOf } from "./build-command.ts";
import { configure } from "./configure.ts";
import { formatAll } from "./output.ts";
import { ProgressLine } from "./progress.ts";

const WAITING = "Watching for changes.\n";

/** Node loads each of these once in a worker's life. */
const SCRIPTED_SETTINGS = /prettier.*\.[cm]?[jt]s$/;

export async function watch(first: Command): Promise<never> {
  const watcher = new Watcher();
  const progress = new ProgressLine();
  let command: Command | undefined = first;
  let current: { readonly job: string; readonly session: Session } | undefined;
  let changed: readonly string[] | undefined;
  let lastReport: string | undefined;
  let settingsFile = first.settings.file;
  watcher.watch(watchedFor(first));
  for (;;) {
    if (command) {
      const start = performance.now();
      const job = jobOf(command);
      if (current?.job !== JSON.stringify(job) || changed?.some((path) => SCRIPTED_SETTINGS.test(basename(path)))) {
        await current?.session.close();
        current = { job: JSON.stringify(job), session: openSession(job, progress.note) };
      }
      const result = await progress.during(buildOnce(command, current.session, changed).catch(asResult));
      // Other files change for many reasons. One of them may be the log of this very command.
      const isNews = changed?.some(isJava) || result.report !== lastReport || hasChanges(result);
      if (isNews) writeAll(STDERR, `${result.report}${summaryOf(result, performance.now() - start)} ${WAITING}`);
      lastReport = result.report;
    }

    changed = await watcher.changes();
    // What was wrong with the configuration may have lain anywhere, such as in a library that was being built.
    const mayReconfigure = (path: string): boolean =>
      path === settingsFile || path.endsWith(".json") || (isJava(path) && !command);
    if (changed && !changed.some(mayReconfigure)) continue;
    const next = await configure({ ...first, paths: first.hasOwnPaths ? first.paths : [] });
    if (typeof next === "number") {
      writeAll(STDERR, `Nothing was written. ${WAITING}`);
      [command, lastReport] = [undefined, undefined];
    } else {
      [command, settingsFile] = [next, next.settings.file];
      watcher.watch(watchedFor(next));
    }
  }
}

function watchedFor({ settings }: Command): Watched {
  const { sources, sourcePath, file, root, output } = settings;
  const resources = sources.flatMap((path) => {
    const project = /^(.*[/\\]src)[/\\](?:main|test)(?:[/\\]|$)/.exec(resolve(path))?.[1];
    return project ? ["main", "test"].map((set) => join(project, set, "resources")) : [];
  });
  return {
    inputs: [
      ...sources,
      ...sourcePath,
      ...resources,
      ...manifestPathsOf(settings),
      file ?? join(root, CONFIGURATION_FILE),
    ],
    output,
  };
}

const isJava = (path: string): boolean => path.endsWith(".java");

const hasChanges = ({ changes }: BuildResult): boolean => !!changes && changes.written + changes.removed > 0;

function asResult(error: unknown): BuildResult {
  return { report: formatAll([isOutOfMemory(error) ? compilerOutOfMemory() : internalError(error)]), hasErrors: true };
}

function summaryOf({ changes }: BuildResult, milliseconds: number): string {
  if (!changes) return "Nothing was written.";
  const { written, removed } = changes;
  const files = `${written} ${written === 1 ? "file" : "files"} written${removed > 0 ? `, ${removed} removed` : ""}`;
  return `Built in ${(milliseconds / 1000).toFixed(2)} s: ${files}.`;
}

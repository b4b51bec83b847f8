/** Joins a command line with the configuration file. */
import type { Configuration } from "../config/read-configuration.ts";
import { loadSettings, type ProjectSettings, shownPath } from "../config/settings.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { wrongUsage } from "../project/errors.ts";
import type { Command, CommandLine } from "./arguments.ts";
import type { GivenOptions, Option } from "./options.ts";
import { fail, formatAll } from "./output.ts";

/** Gives the exit status instead if it has reported an error. */
export async function configure(line: CommandLine): Promise<Command | number> {
  const { name, paths, options } = line;
  const config = options.has("--no-config") ? false : options.get("--config");
  const { settings: loaded, diagnostics } = await loadSettings({ config, overrides: overridesOf(options) });
  writeAll(STDERR, formatAll(diagnostics));
  if (loaded === undefined) return name === "compare" ? 2 : 1;

  const needsPath = name === "convert" || name === "compare";
  if (paths.length === 0 && (loaded.file === undefined || needsPath)) {
    const other = needsPath ? "" : " Or write a javats.config.json with javats init.";
    return fail(wrongUsage(`${name} needs a path: a .java file, a folder, or - for standard input.${other}`), 2);
  }
  // A build of other sources would remove the project's modules from its output folder as stale.
  const ownsOutput = paths.length === 0 || options.has("--config");
  const output = options.get("-o") ?? (ownsOutput && loaded.output ? shownPath(loaded.output) : undefined);
  if (name === "build" && output === undefined) {
    const other = ownsOutput && loaded.file ? `, or "output" in ${shownPath(loaded.file)}` : "";
    return fail(wrongUsage(`build needs an output folder: -o DIR${other}.`), 2);
  }
  const settings: ProjectSettings = {
    ...loaded,
    output,
    sources: paths.length > 0 ? paths : loaded.sources.map(shownPath),
    sourcePath: options.has("--source-path") ? options.all("--source-path") : loaded.sourcePath.map(shownPath),
  };
  return { ...line, paths: settings.sources, hasOwnPaths: paths.length > 0, settings };
}

function overridesOf(options: GivenOptions): Configuration {
  const switched = (on: Option | undefined, off?: Option): boolean | undefined =>
    off && options.has(off) ? false : on && options.has(on) ? true : undefined;
  const chosen = <T extends string>(option: Option, ...values: T[]): T | undefined =>
    values.find((value) => value === options.get(option));
  return {
    encoding: options.get("--encoding"),
    importStyle: chosen("--import-style", "js", "ts", "none"),
    language: chosen("--language", "typescript", "javascript"),
    barrel: switched("--barrel"),
    warningsAsErrors: switched("--warnings-as-errors"),
    format: switched(undefined, "--no-format"),
    tests: switched(undefined, "--no-tests"),
    vendorRuntime: switched("--vendor-runtime"),
    unchecked: switched("--unchecked"),
    keepGoing: switched("--keep-going"),
    sourceMaps: switched("--source-maps"),
  };
}

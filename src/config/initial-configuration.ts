/** What `javats init` writes. */
import { existsSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { findEncoding } from "../project/encodings.ts";
import { openFolder } from "../project/file-tree.ts";
import { discoverLayout, type LaidOutSource } from "../project/layout.ts";
import { FORMAT_VERSION } from "./keys.ts";
import type { Configuration } from "./read-configuration.ts";

const SCHEMA = "node_modules/javats/data/config.schema.json";
const CONVENTIONAL = /^(?:.*?\/)??src\/main\/java(?=\/)/;
const PLAIN = /^(?:src|java|sources?)(?=\/)/;

/** Undefined if the folder has no main sources. `given.output` is relative to the working folder. */
export function initialConfiguration(
  folder: string,
  given: Pick<Configuration, "output" | "encoding">,
): (Configuration & Required<Pick<Configuration, "sources" | "output">>) | undefined {
  const { mainSources } = discoverLayout(openFolder(folder));
  if (mainSources.length === 0) return undefined;
  const from = (path: string): string => relative(folder, path).replaceAll(sep, "/") || ".";
  const folders = new Set(mainSources.map(sourceFolderOf));
  const sources = folders.has(".") ? ["."] : [...folders];
  return {
    $schema: from(installedSchema(resolve(folder)) ?? join(folder, SCHEMA)).replace(/^(?!\.)/, "./"),
    version: FORMAT_VERSION,
    sources,
    output: given.output === undefined ? "generated" : from(given.output),
    encoding: given.encoding ?? commonEncoding(mainSources),
    ...(!sources.every((source) => CONVENTIONAL.test(`${source}/`)) && { tests: false }),
  };
}

/** Only its build file tells the sources of an unconventional module from its tests, so that is named whole. */
function sourceFolderOf({ file, module }: LaidOutSource): string {
  if (module === undefined) return PLAIN.exec(file)?.[0] ?? ".";
  return file.startsWith(`${module}src/main/java/`) ? `${module}src/main/java` : module.slice(0, -1) || ".";
}

/** Without the key each module's build file still decides, and UTF-8 keeps its fallback for stray bytes. */
function commonEncoding(sources: readonly LaidOutSource[]): string | undefined {
  const nameOf = ({ encoding }: LaidOutSource): string | undefined =>
    encoding && !encoding.mayBeOverridden ? encoding.name : undefined;
  const [name, ...others] = new Set(sources.map(nameOf));
  const encoding = name === undefined || others.length > 0 ? undefined : findEncoding(name);
  return encoding?.name === "UTF-8" ? undefined : encoding?.name;
}

function installedSchema(folder: string): string | undefined {
  if (existsSync(join(folder, SCHEMA))) return join(folder, SCHEMA);
  return dirname(folder) === folder ? undefined : installedSchema(dirname(folder));
}

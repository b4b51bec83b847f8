/** What the command line, watch mode, the plugin and `register` all start from. */
import { existsSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { noTypeScriptToImport, unreadableConfiguration } from "../diagnostics/configuration.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { hasErrors, type LocatedDiagnostic, locateDiagnostics } from "../diagnostics/locate.ts";
import { vendoredLibrary } from "../diagnostics/vendoring.ts";
import type { Linkage } from "../libraries/linkage.ts";
import { readLinkage } from "../libraries/read-linkage.ts";
import type { CompileOptions } from "../project/compilation.ts";
import { readSourceFile } from "../project/descriptors.ts";
import { reasonOf } from "../project/errors.ts";
import { decode } from "../syntax/decode.ts";
import type { Configuration } from "./read-configuration.ts";

export const CONFIGURATION_FILE = "javats.config.json";

/** Every key of keys.ts, as plain data with absolute paths. Those in `DEFAULTS` are always present. */
export type ProjectSettings = Omit<Configuration, "$schema" | "version"> &
  Required<Pick<Configuration, keyof typeof DEFAULTS>> & {
    /** The configuration file, if there is one. */
    readonly file?: string;
    /** Its folder, or else the working folder. `exclude` is relative to it. */
    readonly root: string;
    /** What `library`, `libraries` and `mappings` come to, with the manifests read. */
    readonly linkage?: Linkage;
  };

const DEFAULTS = {
  sources: [],
  exclude: [],
  sourcePath: [],
  importStyle: "js",
  barrel: false,
  language: "typescript",
  warningsAsErrors: false,
  format: true,
  tests: true,
  keepGoing: false,
  unchecked: false,
  sourceMaps: false,
  vendorRuntime: false,
  library: false,
  libraries: [],
  mappings: {},
} as const satisfies Configuration;

export interface SettingsRequest {
  /** Where the search for the file starts, and what the other paths here are relative to. The working folder by default. */
  readonly folder?: string;
  /** The file, or its folder. `false` reads none. */
  readonly config?: string | false;
  /** Go before the file's values, unless undefined. */
  readonly overrides?: Configuration;
}

export interface LoadedSettings {
  /** Absent if a diagnostic is an error. */
  readonly settings?: ProjectSettings;
  readonly diagnostics: readonly LocatedDiagnostic[];
}

/** With no file and no `overrides.sources`, `sources` is empty. */
export async function loadSettings({
  folder = ".",
  config,
  overrides = {},
}: SettingsRequest = {}): Promise<LoadedSettings> {
  const found: Diagnostic[] = [];
  const file =
    config === false ? undefined : config === undefined ? findUpwards(resolve(folder)) : named(resolve(folder, config));
  const configuration = file === undefined ? {} : await readFile(file, (diagnostic) => void found.push(diagnostic));
  const diagnostics = locateDiagnostics(found);
  if (configuration === undefined || hasErrors(diagnostics)) return { diagnostics };

  const root = file === undefined ? resolve(folder) : dirname(file);
  const absolute = (path: string): string => (path === "-" ? path : resolve(folder, path));
  const given: Configuration = {
    ...overrides,
    sources: overrides.sources?.map(absolute),
    sourcePath: overrides.sourcePath?.map(absolute),
    output: overrides.output && resolve(folder, overrides.output),
  };
  const { $schema: _schema, version: _version, ...values } = { ...configuration, ...withoutUndefined(given) };
  if (values.language === "javascript" && values.importStyle === "ts") {
    return { diagnostics: [...diagnostics, noTypeScriptToImport()] };
  }
  if (values.vendorRuntime && (values.library || values.libraries?.length)) {
    return { diagnostics: locateDiagnostics([...found, vendoredLibrary(values.library ? "library" : "libraries")]) };
  }
  const settings = { ...DEFAULTS, ...(file && { file, sources: [root] }), ...values, root };
  const linkage = readLinkage(settings, (diagnostic) => void found.push(diagnostic));
  const all = locateDiagnostics(found);
  return hasErrors(all)
    ? { diagnostics: all }
    : { settings: { ...settings, ...(linkage && { linkage }) }, diagnostics: all };
}

/** What the settings decide of a compilation for `build`. */
export function compileOptionsOf(settings: ProjectSettings): CompileOptions {
  return {
    outputFolder: settings.output,
    keepGoing: settings.keepGoing,
    unchecked: settings.unchecked,
    sourcePath: settings.sourcePath,
    exclude: settings.exclude.length > 0 ? { root: settings.root, globs: settings.exclude } : undefined,
    warningsAsErrors: settings.warningsAsErrors,
    sourceMaps: settings.sourceMaps,
    encoding: settings.encoding,
    linkage: settings.linkage,
    tests: settings.tests ? "include" : "omit",
  };
}

/** A path as diagnostics should show it: from the working folder, where there is a way. */
export function shownPath(path: string): string {
  return isAbsolute(path) ? relative(process.cwd(), path) || "." : path;
}

function withoutUndefined<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}

function findUpwards(folder: string): string | undefined {
  const file = join(folder, CONFIGURATION_FILE);
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findUpwards(dirname(folder));
}

function named(path: string): string {
  return existsSync(path) && statSync(path).isDirectory() ? join(path, CONFIGURATION_FILE) : path;
}

async function readFile(path: string, report: Report): Promise<Configuration | undefined> {
  let bytes: Uint8Array;
  try {
    bytes = readSourceFile(path);
  } catch (error) {
    return void report(unreadableConfiguration(shownPath(path), reasonOf(error)));
  }
  const file = decode(shownPath(path), bytes, report);
  // Most runs of a single file have no configuration, and need not load its parser.
  return file && (await import("./read-configuration.ts")).readConfiguration(file, report);
}

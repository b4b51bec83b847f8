import { isAscii, isUtf8 } from "node:buffer";
import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { excludedBy, type Exclusions } from "../config/exclusions.ts";
import { allExcluded } from "../diagnostics/configuration.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { compiledArchive, unknownEncoding, utf8AfterAll } from "../diagnostics/reading.ts";
import { decode, type Encoding } from "../syntax/decode.ts";
import type { SourceFile } from "../syntax/source.ts";
import { ArchiveFailure, openArchive } from "./archive.ts";
import { buildSettings, type BuildSettings } from "./build-files.ts";
import { readSourceFile, readStandardInput } from "./descriptors.ts";
import { findEncoding } from "./encodings.ts";
import { noSources, notSource, unreadablePath } from "./errors.ts";
import { openFolder } from "./file-tree.ts";
import { discoverLayout, type LaidOutSource, type Layout } from "./layout.ts";

const STDIN_NAME = "<stdin>";
/** Text in these is valid UTF-8 only if it is ASCII, or nonsense. */
const WESTERN_ENCODINGS = new Set(["US-ASCII", "ISO-8859-1", "ISO-8859-15", "windows-1252"]);
const JUNIT_IMPORT = /^\s*import\s+(?:static\s+)?(?:org\.junit|junit\.framework)\./m;
const TEST_NAME = /Test(?:s|Case)?\.java$/;

export type Decoder = typeof decode;

/** The system's own is several times faster, but fails on some drives of Windows. */
const realPathOf = process.platform === "win32" ? realpathSync : realpathSync.native;

interface FoundSource {
  readonly path: string;
  /** The same for every path to one file. */
  readonly identity: () => string;
  readonly read: () => Uint8Array;
  readonly encoding?: BuildSettings["encoding"];
  /** The layout says so. */
  readonly isTest?: boolean;
}

/**
 * Reads files, folders, archives and `-`. A file that is reached twice is read once. `encodingName` goes before what a
 * build file declares.
 */
export function readSources(
  paths: readonly string[],
  report: Report,
  encodingName?: string,
  exclude?: Exclusions,
  decoder: Decoder = decode,
): SourceFile[] {
  return [...readFound(paths, report, encodingName, false, exclude, decoder).keys()];
}

/** Like `readSources`, with the tests of each project. Outside a project's layout, a file's text and name tell a test. */
export function readSourcesAndTests(
  paths: readonly string[],
  report: Report,
  encodingName?: string,
  exclude?: Exclusions,
  decoder: Decoder = decode,
): { sources: SourceFile[]; tests: SourceFile[] } {
  const found = readFound(paths, report, encodingName, true, exclude, decoder);
  const sources = [...found.keys()];
  const isUnder = ({ path }: SourceFile, set: string): boolean =>
    resolve(path).replaceAll(sep, "/").includes(`/src/${set}/java/`);
  const loose = sources.filter((file) => !found.get(file)?.isTest && !isUnder(file, "main"));
  const usesJUnit = ({ text }: SourceFile): boolean => JUNIT_IMPORT.test(text);
  const hasJUnit = loose.some(usesJUnit);
  const looseTests = new Set(
    loose.filter((file) => isUnder(file, "test") || usesJUnit(file) || (hasJUnit && TEST_NAME.test(file.path))),
  );
  return { sources, tests: sources.filter((file) => found.get(file)?.isTest || looseTests.has(file)) };
}

function readFound(
  paths: readonly string[],
  report: Report,
  encodingName: string | undefined,
  withTests: boolean,
  exclude: Exclusions | undefined,
  decoder: Decoder,
): Map<SourceFile, FoundSource> {
  const seen = new Set<string>();
  const sources = new Map<SourceFile, FoundSource>();
  const given = encodingName === undefined ? undefined : { name: encodingName, declaredIn: "--encoding" };
  const isExcluded = excludedBy(exclude);
  let hasExcluded = false;
  for (const path of paths) {
    for (const source of findSources(path, report, withTests)) {
      // A file that is named is wanted.
      if (source.path !== path && path !== "-" && isExcluded(source.path)) {
        hasExcluded = true;
        continue;
      }
      try {
        const identity = source.identity();
        if (seen.has(identity)) continue;
        const file = given
          ? decoder(source.path, source.read(), report, known(given, report))
          : decodeAsDeclared(source, report, decoder);
        seen.add(identity);
        if (file) sources.set(file, source);
      } catch (error) {
        report(error instanceof ArchiveFailure ? error.diagnostic : unreadablePath(source.path, error));
        if (error instanceof ArchiveFailure) break;
      }
    }
  }
  if (hasExcluded && seen.size === 0) report(allExcluded(paths));
  return sources;
}

function known({ name, declaredIn }: NonNullable<FoundSource["encoding"]>, report: Report): Encoding | undefined {
  const encoding = findEncoding(name);
  if (encoding === undefined) report(unknownEncoding(name, declaredIn));
  return encoding;
}

function decodeAsDeclared(
  { path, read, encoding: declared }: FoundSource,
  report: Report,
  decoder: Decoder,
): SourceFile | undefined {
  // Nearly every project declares UTF-8, including those with a stray Latin-1 comment, so that keeps its fallback.
  if (declared === undefined || /^utf-?8$/i.test(declared.name)) return decoder(path, read(), report);
  const encoding = known(declared, report);
  const bytes = read();
  const isInDoubt = declared.mayBeOverridden && encoding !== undefined && WESTERN_ENCODINGS.has(encoding.name);
  if (!isInDoubt || isAscii(bytes) || !isUtf8(bytes)) return decoder(path, bytes, report, encoding);
  const file = decoder(path, bytes, report);
  const start = file?.text.search(/\P{ASCII}/u) ?? -1;
  if (file && start >= 0) report(utf8AfterAll({ file, start, end: start + 1 }, declared.name));
  return file;
}

function findSources(path: string, report: Report, withTests: boolean): FoundSource[] {
  if (path === "-") return [{ path: STDIN_NAME, identity: () => path, read: readStandardInput }];
  try {
    if (statSync(path).isDirectory()) return folderSources(path, report, withTests);
    if (/\.(?:jar|zip|srcjar)$/i.test(path)) return archiveSources(path, report, withTests);
    if (!/\.class$/i.test(path)) return [onDisk(path, encodingAbove(dirname(path)))];
    report(notSource(path));
  } catch (error) {
    if (error instanceof ArchiveFailure) report(error.diagnostic);
    else report(unreadablePath((error as NodeJS.ErrnoException).path ?? path, error));
  }
  return [];
}

function onDisk(path: string, encoding: FoundSource["encoding"]): FoundSource {
  const identity = (): string => (statSync(path).isFile() ? realPathOf(path) : path);
  return { path, identity, read: () => readSourceFile(path), encoding };
}

/** The files of a layout that are asked for. */
function takenFrom({ mainSources, testSources }: Layout, withTests: boolean): (LaidOutSource & { isTest?: boolean })[] {
  return [...mainSources, ...(withTests ? testSources.map((source) => ({ ...source, isTest: true })) : [])];
}

function folderSources(folder: string, report: Report, withTests: boolean): FoundSource[] {
  const [main, test] = ["main", "test"].map((set) => join(folder, set, "java"));
  if (basename(resolve(folder)) === "src" && existsSync(main)) {
    const tests = withTests && existsSync(test) ? folderSources(test, () => {}, false) : [];
    return [...folderSources(main, report, false), ...tests];
  }
  const tree = openFolder(folder);
  const layout = discoverLayout(tree);
  const taken = takenFrom(layout, withTests);
  if (taken.length === 0) report(noSources(folder, layout.testSources.length > 0));
  const inherited = encodingAbove(folder);
  return taken.map(({ file, encoding, isTest }) => ({ ...onDisk(tree.pathOf(file), encoding ?? inherited), isTest }));
}

function archiveSources(path: string, report: Report, withTests: boolean): FoundSource[] {
  const tree = openArchive(path);
  const layout = discoverLayout(tree);
  const taken = takenFrom(layout, withTests);
  if (taken.length === 0) {
    const isCompiled = tree.files.some((file) => file.endsWith(".class"));
    report(isCompiled ? compiledArchive(path) : noSources(path, layout.testSources.length > 0));
  }
  const real = realpathSync(path);
  return taken.map(({ file, encoding, isTest }) => ({
    isTest,
    path: tree.pathOf(file),
    identity: () => `${real}!/${file}`,
    read: () => tree.read(file)!,
    encoding,
  }));
}

/** What is declared by the project whose folder or sources these are, or by its parent projects. */
function encodingAbove(start: string): FoundSource["encoding"] {
  const read = (file: string): Uint8Array | undefined => (existsSync(file) ? readSourceFile(file) : undefined);
  const path = resolve(start);
  let isInProject = false;
  for (let folder = path; folder !== dirname(folder); folder = dirname(folder)) {
    const settings = buildSettings({ read, pathOf: (file) => file }, folder + sep);
    if (settings === undefined) continue;
    const sourceFolders = ["src", ...settings.mainFolders, ...settings.testFolders];
    isInProject ||= folder === path || sourceFolders.some((each) => (path + sep).startsWith(join(folder, each, sep)));
    if (isInProject && settings.encoding) return settings.encoding;
  }
  return undefined;
}

import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { compiledArchive, unknownEncoding } from "../diagnostics/reading.ts";
import { decode, type Encoding } from "../syntax/decode.ts";
import type { SourceFile } from "../syntax/source.ts";
import { ArchiveFailure, openArchive } from "./archive.ts";
import { buildSettings, type BuildSettings } from "./build-files.ts";
import { readSourceFile, readStandardInput } from "./descriptors.ts";
import { findEncoding } from "./encodings.ts";
import { noSources, notSource, unreadablePath } from "./errors.ts";
import { openFolder } from "./file-tree.ts";
import { discoverLayout } from "./layout.ts";

const STDIN_NAME = "<stdin>";

interface FoundSource {
  readonly path: string;
  /** The same for every path to one file. */
  readonly identity: () => string;
  readonly read: () => Uint8Array;
  readonly encoding?: BuildSettings["encoding"];
}

/**
 * Reads files, folders, archives and `-`. A file that is reached twice is read once. `encodingName` goes before what a
 * build file declares.
 */
export function readSources(paths: readonly string[], report: Report, encodingName?: string): SourceFile[] {
  const sources = new Map<string, SourceFile | undefined>();
  const given = encodingName === undefined ? undefined : { name: encodingName, declaredIn: "--encoding" };
  for (const path of paths) {
    for (const source of findSources(path, report)) {
      try {
        const identity = source.identity();
        if (sources.has(identity)) continue;
        const encoding = given ? known(given, report) : declaredEncoding(source, report);
        sources.set(identity, decode(source.path, source.read(), report, encoding));
      } catch (error) {
        report(error instanceof ArchiveFailure ? error.diagnostic : unreadablePath(source.path, error));
        if (error instanceof ArchiveFailure) break;
      }
    }
  }
  return [...sources.values()].filter((source) => source !== undefined);
}

function known({ name, declaredIn }: NonNullable<FoundSource["encoding"]>, report: Report): Encoding | undefined {
  const encoding = findEncoding(name);
  if (encoding === undefined) report(unknownEncoding(name, declaredIn));
  return encoding;
}

/** Nearly every project declares UTF-8, including those with a stray Latin-1 comment, so that keeps its fallback. */
function declaredEncoding({ encoding }: FoundSource, report: Report): Encoding | undefined {
  return encoding === undefined || /^utf-?8$/i.test(encoding.name) ? undefined : known(encoding, report);
}

function findSources(path: string, report: Report): FoundSource[] {
  if (path === "-") return [{ path: STDIN_NAME, identity: () => path, read: readStandardInput }];
  try {
    if (statSync(path).isDirectory()) return folderSources(path, report);
    if (/\.(?:jar|zip|srcjar)$/i.test(path)) return archiveSources(path, report);
    if (!/\.class$/i.test(path)) return [onDisk(path, encodingAbove(dirname(path)))];
    report(notSource(path));
  } catch (error) {
    if (error instanceof ArchiveFailure) report(error.diagnostic);
    else report(unreadablePath((error as NodeJS.ErrnoException).path ?? path, error));
  }
  return [];
}

function onDisk(path: string, encoding: FoundSource["encoding"]): FoundSource {
  const identity = (): string => (statSync(path).isFile() ? realpathSync(path) : path);
  return { path, identity, read: () => readSourceFile(path), encoding };
}

function folderSources(folder: string, report: Report): FoundSource[] {
  const main = join(folder, "main", "java");
  if (basename(resolve(folder)) === "src" && existsSync(main)) return folderSources(main, report);
  const tree = openFolder(folder);
  const { mainSources, testSources } = discoverLayout(tree);
  if (mainSources.length === 0) report(noSources(folder, testSources.length > 0));
  const inherited = encodingAbove(folder);
  return mainSources.map(({ file, encoding }) => onDisk(tree.pathOf(file), encoding ?? inherited));
}

function archiveSources(path: string, report: Report): FoundSource[] {
  const tree = openArchive(path);
  const { mainSources, testSources } = discoverLayout(tree);
  if (mainSources.length === 0) {
    const isCompiled = tree.files.some((file) => file.endsWith(".class"));
    report(isCompiled ? compiledArchive(path) : noSources(path, testSources.length > 0));
  }
  const real = realpathSync(path);
  return mainSources.map(({ file, encoding }) => ({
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

import { existsSync, readFileSync, statSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { readLedger } from "../build/ledger.ts";
import { excludedBy, type Exclusions } from "../config/exclusions.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { resourcesTooLarge } from "../diagnostics/resources.ts";
import { ArchiveFailure, openArchive } from "./archive.ts";
import { unreadablePath } from "./errors.ts";
import { type FileTree, openFolder } from "./file-tree.ts";
import { discoverLayout } from "./layout.ts";
import type { Resources } from "./resource-modules.ts";

export const MAX_RESOURCE_BYTES = 64 * 1024 * 1024;

/** A source folder of a project, or something in one. The project's resources are beside it. */
const IN_PROJECT = /^(.*[/\\]src)(?:[/\\](?:main|test)(?:[/\\]java(?:[/\\].*)?)?)?$/;

interface Root {
  readonly set: keyof Resources;
  readonly tree: FileTree;
  readonly folder: string;
}

/**
 * The resources of folders and jars; the first of each name counts. Undefined if every path is a file outside a
 * project, whose neighbours may be anything and so stay out of the output.
 */
export function readResources(
  paths: readonly string[],
  report: Report,
  outputFolder?: string,
  exclude?: Exclusions,
): Resources | undefined {
  const resources = { main: new Map<string, Uint8Array>(), test: new Map<string, Uint8Array>() };
  const isOutput = outputFolder === undefined ? () => false : outputTest(resolve(outputFolder));
  const isExcluded = excludedBy(exclude);
  let [isInSight, total] = [false, 0];
  for (const path of paths.filter((each) => each !== "-")) {
    try {
      const roots = rootsOf(path);
      isInSight ||= roots !== undefined;
      for (const { set, tree, folder } of roots ?? []) {
        for (const file of tree.files.filter((each) => each.startsWith(folder) && !/\.(?:java|class)$/.test(each))) {
          const name = file.slice(folder.length);
          const bytes =
            resources[set].has(name) || isOutput(tree.pathOf(file)) || isExcluded(tree.pathOf(file))
              ? undefined
              : tree.read(file);
          if (bytes === undefined) continue;
          if ((total += bytes.length) > MAX_RESOURCE_BYTES) throw tooLarge(tree.pathOf(file));
          resources[set].set(name, bytes);
        }
      }
    } catch (error) {
      report(
        error instanceof ArchiveFailure
          ? error.diagnostic
          : unreadablePath((error as NodeJS.ErrnoException).path ?? path, error),
      );
      return resources;
    }
  }
  return isInSight ? resources : undefined;
}

/** The output may lie among the sources, and a second build must not take it for resources. */
function outputTest(folder: string): (file: string) => boolean {
  let written: ReadonlySet<string> | undefined;
  return (file) => {
    if (!resolve(file).startsWith(join(folder, sep))) return false;
    written ??= new Set([...readLedger(folder).paths].map((path) => join(folder, path)));
    return /\.(?:ts|js|map)$/.test(file) || written.has(resolve(file));
  };
}

const tooLarge = (path: string): ArchiveFailure => new ArchiveFailure(resourcesTooLarge(path, MAX_RESOURCE_BYTES));

function rootsOf(path: string): Root[] | undefined {
  const sources = IN_PROJECT.exec(resolve(path))?.[1];
  const sets = ["main", "test"] as const;
  if (sources !== undefined && sets.some((set) => existsSync(join(sources, set, "java")))) {
    return sets
      .filter((set) => existsSync(join(sources, set, "resources")))
      .map((set) => ({ set, tree: openWhole(join(sources, set, "resources")), folder: "" }));
  }
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && !/\.(?:jar|zip|srcjar)$/i.test(path)) return undefined;
  const tree = isFolder ? openFolder(path) : openArchive(path);
  const { mainResourceFolders, testResourceFolders } = discoverLayout(tree);
  const whole = isFolder ? { ...tree, read: (file: string) => readWhole(tree.pathOf(file)) } : tree;
  return [
    ...mainResourceFolders.map((folder): Root => ({ set: "main", tree: whole, folder })),
    ...testResourceFolders.map((folder): Root => ({ set: "test", tree: whole, folder })),
  ];
}

function openWhole(folder: string): FileTree {
  return { ...openFolder(folder), read: (file) => readWhole(join(folder, file)) };
}

/** Passes over pipes and broken links. */
function readWhole(path: string): Uint8Array | undefined {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isFile()) return undefined;
  if (status.size > MAX_RESOURCE_BYTES) throw tooLarge(path);
  return readFileSync(path);
}

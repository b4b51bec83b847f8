/** Compares the wanted files with the output folder and its ledger. Changes nothing. */
import { lstatSync, readFileSync, realpathSync, type Stats } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { folded, hashOf, ifPresent, isPlainPath, type Ledger, withLf } from "./ledger.ts";

export interface WantedFile {
  readonly path: string;
  readonly text: string;
  readonly hash: string;
}

/** What lies at a path now. `generated` is as javats left it, and `foreign` was never written by javats. */
export type Occupant = "none" | "generated" | "edited" | "foreign";

export interface Change {
  readonly path: string;
  /** Absent for a file to remove. */
  readonly text?: string;
  readonly occupant: Occupant;
}

/** Says which path could not be written. */
export class PathFailure extends Error {
  readonly path: string;

  constructor(path: string, cause: unknown) {
    super(path, { cause });
    this.path = path;
  }
}

export function atPath<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new PathFailure(path, error);
  }
}

/** Removals come first, since a new name may differ from an old one only in case. */
export function planChanges(folder: string, files: readonly WantedFile[], ledger: Ledger): Change[] {
  const isInside = insideTest(folder);
  const statusOf = (path: string): Stats | undefined => ifPresent(() => lstatSync(join(folder, path)));
  const contentOf = (path: string, status: Stats): Buffer | undefined =>
    status.isFile() ? readFileSync(join(folder, path)) : undefined;
  const changes: Change[] = [];
  const leaving = new Set<string>();
  const identity = (path: string, { ino }: Stats): string => `${ino} ${folded(path)}`;

  const wanted = new Set(files.map(({ path }) => path));
  for (const path of [...ledger.paths].filter((each) => !wanted.has(each)).sort()) {
    atPath(path, () => {
      if (!isInside(path)) return;
      const status = statusOf(path);
      if (status === undefined || status.isDirectory()) return void changes.push({ path, occupant: "none" });
      if (leaving.has(identity(path, status))) return;
      leaving.add(identity(path, status));
      changes.push({ path, occupant: occupantOf(contentOf(path, status), ledger.hashes.get(folded(path))) });
    });
  }
  for (const file of files) {
    const { path, text } = file;
    atPath(path, () => {
      if (!isInside(path)) throw new Error("it lies outside the output folder");
      const status = statusOf(path);
      if (status?.isDirectory()) throw new Error("it is a folder");
      if (!status || leaving.has(identity(path, status))) return void changes.push({ path, text, occupant: "none" });
      const [content, hashes] = [contentOf(path, status), ledger.hashes.get(folded(path))];
      if (content && isCurrent(content, file, hashes)) return;
      changes.push({ path, text, occupant: occupantOf(content, hashes) });
    });
  }
  return changes;
}

/** Line endings that a checkout has changed may stay, but not those that javats wrote under other options. */
function isCurrent(content: Buffer, { text, hash }: WantedFile, hashes?: ReadonlySet<string>): boolean {
  if (content.equals(Buffer.from(text))) return true;
  return hashes?.size === 1 && hashes.has(hash) && withLf(content.toString()) === withLf(text);
}

function occupantOf(content: Buffer | undefined, hashes?: ReadonlySet<string>): Occupant {
  if (hashes === undefined) return "foreign";
  if (content === undefined) return "edited";
  const lf = withLf(content.toString());
  const forms = [content, lf, lf.replaceAll("\n", "\r\n")];
  const isOurs = forms.some((form) => hashes.has(hashOf(form)));
  return isOurs ? "generated" : "edited";
}

/** Whether a file at a path would lie in the folder, once links are followed. */
function insideTest(folder: string): (path: string) => boolean {
  const root = resolveLinks(resolve(folder));
  const answers = new Map<string, boolean>();
  return (path) => {
    const parent = posix.dirname(path);
    if (!answers.has(parent)) {
      const route = relative(root, resolveLinks(join(root, parent)));
      answers.set(parent, route.split(sep)[0] !== ".." && !isAbsolute(route));
    }
    return isPlainPath(path) && answers.get(parent) === true;
  };
}

/** Where a path that may not exist yet would really lie. */
export function resolveLinks(path: string): string {
  if (dirname(path) === path) return path;
  return ifPresent(() => realpathSync(path)) ?? join(resolveLinks(dirname(path)), basename(path));
}

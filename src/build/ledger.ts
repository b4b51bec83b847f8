/** The record, in the output folder, of what javats wrote there. */
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { errorCodeOf } from "../project/errors.ts";

export const LEDGER = ".javats-output.json";
export const LEDGER_VERSION = 1;
/** Exists only while a build writes, or after one was killed. */
export const WORK_FOLDER = ".javats-work";
/** In the work folder: the ledger of a build that may have renamed only some of its files into place. */
export const PENDING_PREFIX = "pending-";

export interface Ledger {
  /** Of the ledger file, with LF for line endings. Undefined if there is none. */
  readonly text: string | undefined;
  readonly version: number;
  readonly paths: ReadonlySet<string>;
  /** The hashes of the texts that javats may have left at a path, by its `folded` form. */
  readonly hashes: ReadonlyMap<string, ReadonlySet<string>>;
}

/** The same for two paths that are one file on Windows or macOS. */
export const folded = (path: string): string => path.normalize("NFC").toLowerCase();

export const withLf = (text: string): string => text.replaceAll("\r\n", "\n");

export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 32);

export function ledgerText(hashByPath: ReadonlyMap<string, string>): string {
  const files = Object.fromEntries([...hashByPath].sort(([a], [b]) => (a < b ? -1 : 1)));
  return `${JSON.stringify({ version: LEDGER_VERSION, files }, null, 2)}\n`;
}

/** Entries are found one by one, so a ledger that is cut short or has a merge conflict still vouches for its files. */
export function readLedger(folder: string): Ledger {
  const textOf = (path: string): string | undefined => ifPresent(() => withLf(readFileSync(path, "utf8")));
  const pending = pendingLedgers(folder).map(textOf);
  const text = textOf(join(folder, LEDGER));
  const [paths, hashes] = [new Set<string>(), new Map<string, Set<string>>()];
  for (const each of [text, ...pending]) {
    for (const [, path, hash] of each?.matchAll(/"([^"\\\n]+)"\s*:\s*"([\da-f]{32})"/g) ?? []) {
      if (!isPlainPath(path)) continue;
      paths.add(path);
      hashes.set(folded(path), (hashes.get(folded(path)) ?? new Set<string>()).add(hash));
    }
  }
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text ?? "")?.[1] ?? LEDGER_VERSION);
  return { text, version, paths, hashes };
}

export function pendingLedgers(folder: string): string[] {
  const names = ifPresent(() => readdirSync(join(folder, WORK_FOLDER))) ?? [];
  return names.filter((name) => name.startsWith(PENDING_PREFIX)).map((name) => join(folder, WORK_FOLDER, name));
}

/** It is relative, and leads only downwards. */
export const isPlainPath = (path: string): boolean =>
  !/[\\\0]/.test(path) && path.split("/").every((part) => part !== "" && part !== "." && part !== "..");

/** Undefined if the path that `read` uses does not exist. */
export function ifPresent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCodeOf(error) === "ENOENT" || errorCodeOf(error) === "ENOTDIR") return undefined;
    throw error;
  }
}

/** Makes a folder hold a list of files, and loses nothing that javats could not write again. */
import { existsSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { editedFiles, foreignFiles, newerLedger, outOfDate, sameFileTwice } from "../diagnostics/output.ts";
import { unwritablePath } from "../project/errors.ts";
import { applyChanges } from "./apply.ts";
import { folded, hashOf, type Ledger, LEDGER, LEDGER_VERSION, ledgerText, readLedger, WORK_FOLDER } from "./ledger.ts";
import { withLock } from "./lock.ts";
import type { OutputFile } from "./output-file.ts";
import { type Change, type Occupant, PathFailure, planChanges, type WantedFile } from "./plan.ts";

export interface WriteOptions {
  /** Overwrite files that javats did not write, and overwrite or delete those that were edited. */
  readonly force?: boolean;
  /** Write nothing, and report what is out of date. */
  readonly check?: boolean;
}

export interface WriteResult {
  /** Errors. Empty if the folder is now up to date. */
  readonly diagnostics: readonly Diagnostic[];
  /** Paths relative to the output folder. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

const WINDOWS_DEVICE = /(?:^|\/)(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?:[./]|$)/i;

const untouched = (...diagnostics: Diagnostic[]): WriteResult => ({ diagnostics, written: [], removed: [] });

export async function commitFiles(
  folder: string,
  files: readonly OutputFile[],
  { force = false, check = false }: WriteOptions = {},
  platform: NodeJS.Platform = process.platform,
): Promise<WriteResult> {
  const badName = checkNames(folder, files, platform);
  if (badName) return untouched(badName);
  const wanted = files.map(({ path, text }): WantedFile => ({ path, text, hash: hashOf(text) }));
  const next = ledgerText(new Map(wanted.map(({ path, hash }) => [path, hash])));
  try {
    const ledger = readLedger(folder);
    if (ledger.version > LEDGER_VERSION) return untouched(newerLedger(shown(folder, LEDGER), ledger.version));
    if (check) return untouched(...differences(folder, wanted, ledger, next));
    // Without the lock, so that a build with nothing to do writes nothing at all.
    const isSettled = ledger.text === next && !existsSync(join(folder, WORK_FOLDER));
    if (isSettled && isUpToDate(folder, wanted, ledger)) return untouched();
    return await withLock(folder, (drafts) => {
      const changes = planChanges(folder, wanted, readLedger(folder));
      const refusals = force ? [] : refusalsOf(folder, changes);
      if (refusals.length > 0) return untouched(...refusals);
      applyChanges(folder, drafts, changes, next);
      const written = changes.filter(({ text }) => text !== undefined).map(({ path }) => path);
      return { diagnostics: [], written, removed: changes.filter(isRemoval).map(({ path }) => path) };
    });
  } catch (error) {
    const [path, cause] = error instanceof PathFailure ? [error.path, error.cause] : ["", error];
    return untouched(unwritablePath(shown(folder, path), cause));
  }
}

const isRemoval = ({ text, occupant }: Change): boolean => text === undefined && occupant !== "none";

function isUpToDate(folder: string, wanted: readonly WantedFile[], ledger: Ledger): boolean {
  try {
    return planChanges(folder, wanted, ledger).length === 0;
  } catch {
    // Another build may be moving files. A lasting failure comes again under the lock.
    return false;
  }
}

function checkNames(folder: string, files: readonly OutputFile[], platform: NodeJS.Platform): Diagnostic | undefined {
  const seen = new Map([[LEDGER, LEDGER]]);
  for (const { path } of files) {
    if (platform === "win32" && WINDOWS_DEVICE.test(path)) {
      return unwritablePath(shown(folder, path), "Windows keeps that name for a device");
    }
    const first = seen.get(folded(path));
    if (first !== undefined) return sameFileTwice(shown(folder, first), shown(folder, path));
    seen.set(folded(path), path);
  }
  return undefined;
}

function refusalsOf(folder: string, changes: readonly Change[]): Diagnostic[] {
  const held = (by: Occupant): string[] =>
    changes.filter(({ occupant }) => occupant === by).map(({ path }) => shown(folder, path));
  const [foreign, edited] = [held("foreign"), held("edited")];
  return [...(foreign.length > 0 ? [foreignFiles(foreign)] : []), ...(edited.length > 0 ? [editedFiles(edited)] : [])];
}

const STATES: Readonly<Record<Occupant, string>> = {
  none: "missing",
  generated: "changed",
  edited: "edited",
  foreign: "not written by javats",
};

function differences(folder: string, wanted: readonly WantedFile[], ledger: Ledger, next: string): Diagnostic[] {
  const entries = planChanges(folder, wanted, ledger)
    .filter((change) => change.text !== undefined || isRemoval(change))
    .map((change) => `${shown(folder, change.path)} (${isRemoval(change) ? "stale" : STATES[change.occupant]})`);
  if (entries.length === 0 && ledger.text !== next) {
    entries.push(`${shown(folder, LEDGER)} (${ledger.text === undefined ? "missing" : "changed"})`);
  }
  return entries.length > 0 ? [outOfDate(entries.sort())] : [];
}

/** From the working folder, if it lies there. */
function shown(folder: string, path: string): string {
  const route = relative(".", join(folder, path));
  return route === "" || route.startsWith("..") || isAbsolute(route) ? join(folder, path) : route;
}

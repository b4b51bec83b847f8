/** Carries out a plan so that, whenever it stops, each file is whole and a ledger vouches for it. */
import { randomUUID } from "node:crypto";
import { copyFileSync, existsSync, linkSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { LEDGER, PENDING_PREFIX, pendingLedgers, WORK_FOLDER } from "./ledger.ts";
import { removeIfEmpty } from "./lock.ts";
import { atPath, type Change } from "./plan.ts";

/** All that needs disk space is done in `drafts` first. If a later step fails, those before it are undone. */
export function applyChanges(folder: string, drafts: string, changes: readonly Change[], ledger: string): void {
  const draftOf = (index: number): string => join(drafts, `new-${index}`);
  const backupOf = (index: number): string => join(drafts, `old-${index}`);
  changes.forEach(({ path, text, occupant }, index) =>
    atPath(path, () => {
      if (text === undefined) return;
      writeFileSync(draftOf(index), text);
      if (occupant !== "none") keepCopy(join(folder, path), backupOf(index));
    }),
  );
  const pending = join(folder, WORK_FOLDER, PENDING_PREFIX + randomUUID());
  atPath(LEDGER, () => {
    writeFileSync(join(drafts, LEDGER), ledger);
    keepCopy(join(drafts, LEDGER), pending);
  });

  const undoings: (() => void)[] = [];
  try {
    changes.forEach(({ path, text, occupant }, index) =>
      atPath(path, () => {
        const target = join(folder, path);
        if (text !== undefined) {
          undoings.push(() => removeEmptyParents(folder, path));
          moveTo(target, draftOf(index));
          undoings.push(() => (occupant === "none" ? rmSync(target) : moveTo(target, backupOf(index))));
          return;
        }
        if (occupant !== "none") {
          renameSync(target, backupOf(index));
          undoings.push(() => moveTo(target, backupOf(index)));
        }
        removeEmptyParents(folder, path);
      }),
    );
    atPath(LEDGER, () => moveTo(join(folder, LEDGER), join(drafts, LEDGER)));
  } catch (error) {
    // A build whose drafts were taken from it has lost the lock too, and must touch nothing more.
    if (existsSync(drafts) && undoAll(undoings)) rmSync(pending, { force: true });
    throw error;
  }
  for (const path of pendingLedgers(folder)) rmSync(path, { force: true });
}

function undoAll(undoings: readonly (() => void)[]): boolean {
  let isComplete = true;
  for (const undo of undoings.toReversed()) {
    try {
      undo();
    } catch {
      isComplete = false;
    }
  }
  return isComplete;
}

function moveTo(target: string, file: string): void {
  mkdirSync(dirname(target), { recursive: true });
  renameSync(file, target);
}

function keepCopy(file: string, copy: string): void {
  try {
    linkSync(file, copy);
  } catch {
    // Not every file system has hard links.
    copyFileSync(file, copy);
  }
}

function removeEmptyParents(folder: string, path: string): void {
  let parent = posix.dirname(path);
  while (parent !== "." && removeIfEmpty(join(folder, parent))) parent = posix.dirname(parent);
}

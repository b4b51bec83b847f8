import { randomUUID } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { unwritablePath } from "./errors.ts";

const WINDOWS_DEVICE = /(?:^|\/)(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?:[./]|$)/i;

/**
 * Writes every module beside its target before renaming any into place, so a full disk or a missing permission leaves
 * the previous output whole. A file that already has its text is left alone.
 */
export function writeModules(
  folder: string,
  modules: readonly { path: string; text: string }[],
  platform: NodeJS.Platform = process.platform,
): Diagnostic | undefined {
  const drafts: { draft: string; target: string }[] = [];
  let current = folder;
  try {
    mkdirSync(folder, { recursive: true });
    const root = realpathSync(folder);
    for (const { path, text } of modules) {
      const target = (current = join(folder, path));
      if (platform === "win32" && WINDOWS_DEVICE.test(path)) throw new Error("Windows keeps that name for a device");
      if (!isInside(root, resolveLinks(join(root, dirname(path)))))
        throw new Error("it lies outside the output folder");
      const existing = lstatSync(target, { throwIfNoEntry: false });
      if (existing?.isDirectory()) throw new Error("it is a folder");
      if (existing?.isFile() && readFileSync(target, "utf8") === text) continue;
      mkdirSync(dirname(target), { recursive: true });
      const draft = join(dirname(target), `.javats-${randomUUID()}`);
      drafts.push({ draft, target });
      writeFileSync(draft, text, { flag: "wx" });
    }
    for (const { draft, target } of drafts) renameSync(draft, (current = target));
    return undefined;
  } catch (error) {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    return unwritablePath(current, error);
  }
}

/** Where a path that may not exist yet would really lie. */
function resolveLinks(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(resolveLinks(dirname(path)), basename(path));
}

function isInside(root: string, path: string): boolean {
  const route = relative(root, path);
  return route.split(sep)[0] !== ".." && !isAbsolute(route);
}

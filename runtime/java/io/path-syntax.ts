// How the host spells paths: the rules that `File` and `Path` share.
import { files } from "../../host/file-host.ts";
import type { FileStatus } from "../../host/files.ts";
import { hostProperties } from "../../host/index.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { URI } from "../net/URI.ts";
import { tryHost } from "./file-failures.ts";

export function separator(): string {
  return files.isWindows ? "\\" : "/";
}

const WINDOWS_ROOT = /^(?:\\\\[^\\]+\\[^\\]+\\?|[A-Za-z]:\\?|\\)/;

/** The root of a tidy path, or "". */
export function rootOf(path: string): string {
  if (files.isWindows) return WINDOWS_ROOT.exec(path)?.[0] ?? "";
  return path.startsWith("/") ? "/" : "";
}

/** Drops repeated and trailing separators. */
export function tidyPath(text: string): string {
  const path = files.isWindows
    ? text.replaceAll("/", "\\").replace(/^\\(?=[A-Za-z]:)|(?<=.\\)\\+/g, "")
    : text.replace(/\/{2,}/g, "/");
  return path.endsWith(separator()) && path !== rootOf(path) ? path.slice(0, -1) : path;
}

export function namesOf(path: string): string[] {
  const rest = path.slice(rootOf(path).length);
  return rest === "" ? [] : rest.split(separator());
}

export function parentOf(path: string): string | null {
  const root = rootOf(path);
  if (path === root) return null;
  return path.slice(0, Math.max(root.length, path.lastIndexOf(separator()))) || null;
}

export function isAbsolutePath(path: string): boolean {
  return files.isWindows ? rootOf(path).length > 2 : path.startsWith("/");
}

export function joinPaths(parent: string, child: string): string {
  return tidyPath(parent === "" || child === "" ? parent + child : parent + separator() + child);
}

export function absolutePath(path: string): string {
  if (isAbsolutePath(path)) return path;
  return rootOf(path) === "" ? joinPaths(files.resolve("."), path) : files.resolve(path);
}

/** Without `.` and, where a name comes before it, `..`. */
export function normalPath(path: string): string {
  const root = rootOf(path);
  const kept: string[] = [];
  for (const name of namesOf(path)) {
    if (name === ".") continue;
    if (name !== "..") kept.push(name);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (root === "" || root.endsWith(":")) kept.push(name);
  }
  return root + kept.join(separator());
}

/** What paths are compared by. */
export function pathKey(path: string): string {
  return files.isWindows ? path.toLowerCase() : path;
}

/** The host has no name for the empty path, which stands for the working directory. */
export function hostPath(path: string): string {
  return path || ".";
}

export function statusOrNull(path: string, followLinks = true): FileStatus | null {
  return tryHost<FileStatus | null>(
    () => files.status(hostPath(path), followLinks),
    () => null,
  );
}

/** The path part of a file's URI, before quoting. */
export function uriPathOf(path: string): string {
  const slashed = absolutePath(path)
    .replaceAll(separator(), "/")
    .replace(/^(?!\/)/, "/");
  return statusOrNull(path)?.kind === "directory" && !slashed.endsWith("/") ? `${slashed}/` : slashed;
}

export function pathOfUri(uri: URI): string {
  const refuse = (reason: string): never => {
    throw new IllegalArgumentException(`URI ${reason}`);
  };
  if (!uri.isAbsolute()) refuse("is not absolute");
  if (uri.isOpaque()) refuse("is not hierarchical");
  if (uri.getScheme()?.toLowerCase() !== "file") refuse('scheme is not "file"');
  if (uri.getRawAuthority() !== null) refuse("has an authority component");
  if (uri.getRawFragment() !== null) refuse("has a fragment component");
  if (uri.getRawQuery() !== null) refuse("has a query component");
  return tidyPath(uri.getPath() || refuse("path component is empty"));
}

export function rootPaths(): string[] {
  if (!files.isWindows) return ["/"];
  return Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ", (drive) => `${drive}:\\`).filter(
    (root) => statusOrNull(root) !== null,
  );
}

export function temporaryDirectory(): string {
  return hostProperties()["java.io.tmpdir"];
}

export function temporaryName(prefix: string, suffix: string): string {
  return `${prefix}${crypto.getRandomValues(new BigUint64Array(1))[0]}${suffix}`;
}

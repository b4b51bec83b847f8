import { readFileSync } from "node:fs";

/** A file of the javats package. This module is two folders deep, as source and in the bundle. */
export function packageFile(path: string): URL {
  return new URL(`../../${path}`, import.meta.url);
}

export function readPackageFile(path: string): string {
  return readFileSync(packageFile(path), "utf8");
}

export function packageVersion(): string {
  return (JSON.parse(readPackageFile("package.json")) as { version: string }).version;
}

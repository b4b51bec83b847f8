import { createRequire } from "node:module";
import { relative, sep } from "node:path";
import type Picomatch from "picomatch";

export interface Exclusions {
  /** The folder that the globs start from. */
  readonly root: string;
  readonly globs: readonly string[];
}

/**
 * Whether a path is left out. As in .gitignore, a glob that matches a folder takes all under it, one without `/` matches
 * at any depth, `!` takes files back, and the last match decides.
 */
export function excludedBy(exclusions: Exclusions | undefined): (path: string) => boolean {
  if (!exclusions?.globs.length) return () => false;
  const picomatch = createRequire(import.meta.url)("picomatch") as typeof Picomatch;
  const rules = exclusions.globs.map((written) => {
    const trimmed = written.replace(/^!|\/+$/g, "");
    const glob = trimmed.includes("/") ? trimmed.replace(/^\.?\//, "") : `**/${trimmed}`;
    const matches = picomatch([glob, `${glob}/**`].filter(Boolean), { dot: true, nonegate: true });
    // `**` does not match `..`, but should reach sources outside the root too.
    const test = (path: string): boolean => matches(glob.startsWith("**") ? path.replace(/^(?:\.\.\/)+/, "") : path);
    return { excludes: !written.startsWith("!"), test };
  });
  return (path) => {
    const route = relative(exclusions.root, path).replaceAll(sep, "/");
    return rules.findLast(({ test }) => test(route))?.excludes ?? false;
  };
}

import type * as Source from "../../src/project/compile-paths.ts";

/** `compilePaths` from dist/lib, which loads and runs faster than the source does through tsx. Build `lib` first. */
export async function builtCompilePaths(): Promise<typeof Source.compilePaths> {
  const bundle = new URL("../../dist/lib/compile-paths.js", import.meta.url);
  return ((await import(bundle.href)) as typeof Source).compilePaths;
}

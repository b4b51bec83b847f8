/** Builds the playground's page and workers. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";
import { grammarAsData } from "./grammar-as-data.ts";

export const PLAYGROUND = "dist/playground";

export async function buildPlayground(root: string): Promise<void> {
  const dataByRequest: esbuild.Plugin = {
    name: "data-by-request",
    setup: (build) =>
      build.onResolve({ filter: /^\..*\/package\.ts$/ }, ({ resolveDir, path }) =>
        join(resolveDir, path) === join(root, "src/project/package.ts")
          ? { path: join(root, "src/playground/workers/package.ts") }
          : undefined,
      ),
  };
  const bundle = (entryPoints: Record<string, string>, options: esbuild.BuildOptions): Promise<esbuild.BuildResult> =>
    esbuild.build({
      absWorkingDir: root,
      entryPoints,
      outdir: PLAYGROUND,
      bundle: true,
      target: "es2022",
      metafile: true,
      logLevel: "warning",
      ...options,
    });
  const page = "src/playground/page";
  const results = await Promise.all([
    bundle(
      { index: `${page}/index.html`, page: `${page}/main.ts`, style: `${page}/style.css` },
      { minify: true, loader: { ".html": "copy" } },
    ),
    bundle(
      { compiler: "src/playground/workers/compiler.ts" },
      { minify: true, plugins: [dataByRequest, grammarAsData] },
    ),
    // Stack traces find classes by name, and a shortened one could be the user's too.
    bundle({ runner: "src/playground/workers/runner.ts" }, { minifyWhitespace: true }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeFileSync(join(root, PLAYGROUND, "licenses.txt"), licencesOf(root, [...inputs, "node_modules/java-parser"]));
}

/** Whoever hosts the site passes the bundled packages on, so their notices go with it. */
function licencesOf(root: string, inputs: readonly string[]): string {
  const folders = inputs.flatMap(
    (path) => /^[^(].*node_modules\/(?:@[^/]+\/)?[^/]+|^node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  const noticesIn = (folder: string): string[] =>
    readdirSync(join(root, folder))
      .filter((name) => /^(?:licen[cs]e|notice|third-party-notices)/i.test(name))
      .map((name) => readFileSync(join(root, folder, name), "utf8"));
  return [".", ...new Set(folders.sort())]
    .map((folder) =>
      [`== ${folder === "." ? "javats" : folder.split("node_modules/").at(-1)}`, ...noticesIn(folder)].join("\n\n"),
    )
    .join("\n\n");
}

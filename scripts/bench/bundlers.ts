/** Each bundler with its usual settings for browsers, minifying. */
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import * as esbuild from "esbuild";
import type { Plugin } from "rollup";

export interface Bundle {
  readonly code: string;
  /** The bytes of each module, the largest first. Only esbuild counts them after minifying. */
  readonly modules: readonly (readonly [path: string, bytes: number])[];
}

export const BUNDLERS = { esbuild: withEsbuild, rollup: withRollup, vite: withVite };
export type Bundler = keyof typeof BUNDLERS;

async function withEsbuild(entry: string): Promise<Bundle> {
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, modules: ranked(inputs, ({ bytesInOutput }) => bytesInOutput) };
}

const typeScript: Plugin = {
  name: "typescript",
  resolveId(specifier, importer) {
    const path = importer?.endsWith(".ts") && resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
    return path && existsSync(path) ? path : null;
  },
  transform: (code, id) =>
    id.endsWith(".ts") ? esbuild.transformSync(code, { loader: "ts", target: "es2022" }).code : null,
};

async function withRollup(entry: string): Promise<Bundle> {
  const [{ rollup }, { nodeResolve }] = await Promise.all([import("rollup"), import("@rollup/plugin-node-resolve")]);
  const build = await rollup({
    input: entry,
    plugins: [typeScript, nodeResolve({ browser: true })],
    logLevel: "silent",
  });
  const [chunk] = (await build.generate({ format: "es" })).output;
  const { code } = await esbuild.transform(chunk.code, { minify: true, format: "esm" });
  return { code, modules: ranked(chunk.modules, ({ renderedLength }) => renderedLength) };
}

async function withVite(entry: string): Promise<Bundle> {
  const { build } = await import("vite");
  const result = await build({
    root: dirname(entry),
    configFile: false,
    logLevel: "silent",
    build: { write: false, rollupOptions: { input: entry } },
  });
  if (!("output" in result)) throw new Error("Vite gave no single bundle.");
  const [chunk] = result.output;
  return { code: chunk.code, modules: ranked(chunk.modules, ({ renderedLength }) => renderedLength) };
}

function ranked<T>(modules: Readonly<Record<string, T>>, bytesOf: (module: T) => number): Bundle["modules"] {
  return Object.entries(modules)
    .map(([path, module]) => [path.replace(/.*\/runtime\//, ""), bytesOf(module)] as const)
    .filter(([, bytes]) => bytes > 0)
    .sort(([, left], [, right]) => right - left);
}

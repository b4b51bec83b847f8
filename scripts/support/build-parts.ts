import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { CODE_IDENTITY } from "../../src/incremental/compiler-identity.ts";
import { RUNTIME_MODULE } from "../../src/project/runtime-parts.ts";
import { bundleCompilerScripts, CODE_CACHES, COMPILER_BUNDLING, writeCodeCaches } from "./compiler-scripts.ts";
import { BROWSER_FILES, writeLightCopies } from "./light-copies.ts";
import { withLock } from "./lock.ts";
import { buildPlayground, PLAYGROUND } from "./playground.ts";
import { buildRuntimeScripts, RUNTIME_FOLDER } from "./runtime-script.ts";
import { buildSnapshot, SNAPSHOT } from "./snapshot.ts";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** What the package holds. */
export const PACKAGE_PARTS = [
  "lib",
  "runtime",
  "testing",
  "manifest",
  "code-caches",
  "types",
  "api-types",
  "playground",
] as const;
export const PARTS = [...PACKAGE_PARTS, "snapshot"] as const;
export type Part = (typeof PARTS)[number];

export function isPart(name: string): name is Part {
  return PARTS.some((part) => part === name);
}

interface Recipe {
  readonly needs?: readonly Part[];
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  make(): void | Promise<void>;
}

const LIB_INPUTS = [
  "src",
  "data",
  ...["compiler-scripts", "grammar-as-data", "script-bundle", "shared-shapes"].map(
    (name) => `scripts/support/${name}.ts`,
  ),
];
const RUNTIME_INPUTS = [
  "runtime",
  "scripts/support/runtime-script.ts",
  "scripts/support/script-bundle.ts",
  "src/incremental/cache.ts",
  "src/project/load-runtime.ts",
  "src/project/load-script.ts",
  "src/project/runtime-parts.ts",
];

const RECIPES: Record<Part, Recipe> = {
  lib: { inputs: LIB_INPUTS, outputs: ["dist/lib"], make: bundleCompiler },
  runtime: {
    inputs: [...RUNTIME_INPUTS, "scripts/support/light-copies.ts", "src/jdk/light-containers.ts"],
    outputs: ["dist/runtime", RUNTIME_MODULE, RUNTIME_FOLDER],
    make: compileRuntime,
  },
  testing: {
    needs: ["runtime"],
    inputs: ["runtime", "testing"],
    outputs: ["dist/testing", "dist/testing-bundle"],
    make: compileTesting,
  },
  manifest: {
    inputs: ["runtime", "testing", "src/jdk", "scripts/manifest", "scripts/runtime-manifest.ts"],
    outputs: ["dist/runtime-manifest.json"],
    make: () => runNode("--import", "tsx", "scripts/runtime-manifest.ts"),
  },
  "code-caches": {
    needs: ["lib", "runtime", "manifest"],
    inputs: LIB_INPUTS,
    outputs: CODE_CACHES,
    make: () => writeCodeCaches(ROOT),
  },
  types: {
    inputs: ["runtime", "testing", "tsconfig.build.json"],
    outputs: ["dist/types/runtime", "dist/types/testing"],
    make: () => runNode(TSC, "-p", "tsconfig.build.json"),
  },
  "api-types": {
    inputs: ["src", "tsconfig.build.json", "tsconfig.api.json"],
    outputs: ["dist/types/src"],
    make: () => runNode(TSC, "-p", "tsconfig.api.json"),
  },
  playground: {
    inputs: ["src", "runtime", "scripts/support/playground.ts"],
    outputs: [PLAYGROUND],
    make: () => buildPlayground(ROOT),
  },
  snapshot: {
    needs: ["runtime"],
    inputs: [...RUNTIME_INPUTS, "scripts/support/snapshot.ts"],
    outputs: [SNAPSHOT],
    make: () => buildSnapshot(ROOT),
  },
};

/** Builds those of the parts whose inputs have changed. Commands that build at once take turns. */
export async function buildParts(parts: readonly Part[]): Promise<void> {
  mkdirSync(join(ROOT, "dist/stamps"), { recursive: true });
  await withLock(join(ROOT, "dist/stamps/lock"), async () => {
    for (const part of new Set(parts.flatMap((each) => [...(RECIPES[each].needs ?? []), each]))) await build(part);
  });
}

async function build(part: Part): Promise<void> {
  const { inputs, outputs, make } = RECIPES[part];
  const stamp = join(ROOT, "dist/stamps", part);
  const hash = hashFiles([...inputs, "package-lock.json", "tsconfig.json", "scripts/support/build-parts.ts"]);
  // The code cache and the snapshot hold only for the Node that made them.
  const state = `${process.version} ${process.arch} ${hash}`;
  const isBuilt = existsSync(stamp) && outputs.every((output) => existsSync(join(ROOT, output)));
  if (isBuilt && readFileSync(stamp, "utf8") === state) return;
  rmSync(stamp, { force: true });
  for (const output of outputs) rmSync(join(ROOT, output), { recursive: true, force: true });
  await make();
  writeFileSync(stamp, state);
}

/** dist/lib is as deep as src/project, so the package's root is found the same way from both. */
async function bundleCompiler(): Promise<void> {
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: {
      index: "src/index.ts",
      "compile-paths": "src/project/compile-paths.ts",
      workers: "src/project/workers.ts",
      "caller-worker": "src/compare/method/caller-worker.ts",
      "test-process": "src/test-run/test-process.ts",
      "test-worker": "src/test-run/test-worker.ts",
      plugin: "src/plugin/entries/plugin.ts",
      vite: "src/plugin/entries/vite.ts",
      rollup: "src/plugin/entries/rollup.ts",
      esbuild: "src/plugin/entries/esbuild.ts",
      webpack: "src/plugin/entries/webpack.ts",
      register: "src/plugin/entries/register.ts",
      "declarations-worker": "src/plugin/declarations-worker.ts",
      "node-hooks": "src/plugin/node-hooks.ts",
      "run-java": "src/plugin/run-java.ts",
    },
    outdir: "dist/lib",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    ...COMPILER_BUNDLING,
    logLevel: "warning",
  });
  await bundleCompilerScripts(ROOT);
  writeFileSync(join(ROOT, CODE_IDENTITY), hashFiles(["dist/lib", "data"]));
}

/** A module a file for users' bundlers to shake, and scripts for `run`, which load faster. */
async function compileRuntime(): Promise<void> {
  await compileModules("runtime");
  // Here and not in the package's own file, where it would also apply to the sources and to `register`.
  const settings = { type: "module", sideEffects: false, browser: BROWSER_FILES };
  writeFileSync(join(ROOT, "dist/runtime/package.json"), `${JSON.stringify(settings)}\n`);
  writeLightCopies(join(ROOT, "dist/runtime"));
  await buildRuntimeScripts(ROOT);
}

/** The same two forms. The bundle holds a runtime of its own, since the test libraries use more than its exports. */
async function compileTesting(): Promise<void> {
  await compileModules("testing");
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: { runtime: "runtime/index.ts", testing: "testing/index.ts" },
    outdir: "dist/testing-bundle",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    packages: "external",
    logLevel: "warning",
  });
}

async function compileModules(folder: string): Promise<void> {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: ROOT,
    format: "esm",
    target: "es2022",
    logLevel: "warning",
    entryPoints: filesUnder(folder).filter((path) => path.endsWith(".ts")),
    outbase: folder,
    outdir: `dist/${folder}`,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(/((?:\bfrom |^import |\bimport\()"\.[^"]*)\.ts"/gm, '$1.js"'));
  }
}

function runNode(...args: string[]): void {
  execFileSync(process.execPath, args, { cwd: ROOT, stdio: "inherit" });
}

function filesUnder(path: string): string[] {
  if (!existsSync(join(ROOT, path))) return [];
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

function hashFiles(paths: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import * as esbuild from "esbuild";
import { buildRuntimeScript, RUNTIME_CACHE, RUNTIME_MODULE, RUNTIME_SCRIPT } from "./runtime-script.ts";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

export const PARTS = ["lib", "runtime", "manifest", "types"] as const;
export type Part = (typeof PARTS)[number];

export function isPart(name: string): name is Part {
  return PARTS.some((part) => part === name);
}

interface Recipe {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  make(): void | Promise<void>;
}

const RECIPES: Record<Part, Recipe> = {
  lib: { inputs: ["src"], outputs: ["dist/lib"], make: bundleCompiler },
  runtime: {
    inputs: ["runtime", "scripts/support/runtime-script.ts"],
    outputs: ["dist/runtime", RUNTIME_MODULE, RUNTIME_SCRIPT, RUNTIME_CACHE],
    make: compileRuntime,
  },
  manifest: {
    inputs: ["runtime", "src/jdk", "data", "scripts"],
    outputs: ["dist/runtime-manifest.json"],
    make: () => runNode("--import", "tsx", "scripts/runtime-manifest.ts"),
  },
  types: {
    inputs: ["src", "runtime", "tsconfig.build.json"],
    outputs: ["dist/types"],
    make: () => runNode(TSC, "-p", "tsconfig.build.json"),
  },
};

/** Builds those of the parts whose inputs have changed. */
export async function buildParts(parts: readonly Part[]): Promise<void> {
  for (const part of parts) {
    const { inputs, outputs, make } = RECIPES[part];
    const stamp = join(ROOT, "dist/stamps", part);
    const hash = hashFiles([...inputs, "package-lock.json", "tsconfig.json", "scripts/support/build-parts.ts"]);
    const isBuilt = existsSync(stamp) && outputs.every((output) => existsSync(join(ROOT, output)));
    if (isBuilt && readFileSync(stamp, "utf8") === hash) continue;
    rmSync(stamp, { force: true });
    for (const output of outputs) rmSync(join(ROOT, output), { recursive: true, force: true });
    mkdirSync(dirname(stamp), { recursive: true });
    await make();
    writeFileSync(stamp, hash);
  }
}

/** dist/lib is as deep as src/project, so the package's root is found the same way from both. */
async function bundleCompiler(): Promise<void> {
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: {
      index: "src/index.ts",
      cli: "src/cli/main.ts",
      workers: "src/project/workers.ts",
      "compiler-worker": "src/project/compiler-worker.ts",
      "program-worker": "src/project/program-worker.ts",
    },
    outdir: "dist/lib",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // java-parser stays in: it loads twice as fast from a bundle.
    external: ["esbuild", "prettier", "ts-morph"],
    logLevel: "warning",
  });
}

/** A module a file for users' bundlers to shake, and one file for `run`, which loads faster. */
async function compileRuntime(): Promise<void> {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: ROOT,
    format: "esm",
    target: "es2022",
    logLevel: "warning",
    entryPoints: filesUnder("runtime").filter((path) => path.endsWith(".ts")),
    outdir: "dist/runtime",
    write: false,
  });
  for (const { path, text } of outputFiles) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(/((?:\bfrom |^import |\bimport\()"\.[^"]*)\.ts"/gm, '$1.js"'));
  }
  await buildRuntimeScript(ROOT);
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

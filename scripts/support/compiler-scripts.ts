/** The command line and the compiler as scripts, and their code caches. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { codeCacheOf } from "../../src/project/load-script.ts";
import { RUNTIME_LOADER } from "../../src/project/runtime-parts.ts";
import { grammarAsData } from "./grammar-as-data.ts";
import { bundleScript, bundleStarters } from "./script-bundle.ts";
import { sharedShapes } from "./shared-shapes.ts";

/** For every bundle of the compiler that Node runs. */
export const COMPILER_BUNDLING = {
  external: ["esbuild", "jsonc-parser", "prettier", "ts-morph", "unplugin"],
  plugins: [grammarAsData, sharedShapes],
};

const CLI = "dist/lib/cli-script.js";
const COMPILER = "dist/lib/compiler-script.js";
export const CODE_CACHES = [CLI, COMPILER].map(codeCacheOf);

export async function bundleCompilerScripts(root: string): Promise<void> {
  const entryPoints = {
    cli: "src/cli/start.ts",
    "compiler-worker": "src/project/compiler-worker.ts",
    "session-worker": "src/incremental/session-worker.ts",
    "format-worker": "src/project/format-worker.ts",
    "program-worker": "src/project/program-worker.ts",
  };
  mkdirSync(join(root, "dist/lib"), { recursive: true });
  await Promise.all([
    bundleScript(root, CLI, { entryPoints: ["src/cli/main.ts"], ...COMPILER_BUNDLING }),
    bundleScript(root, COMPILER, { entryPoints: ["src/project/compiler-script.ts"], ...COMPILER_BUNDLING }),
    bundleStarters(root, { entryPoints, outdir: "dist/lib", external: COMPILER_BUNDLING.external }),
  ]);
}

/** A cache holds only the functions that have run, so each script first does its work on the examples. */
export function writeCodeCaches(root: string): void {
  const folder = mkdtempSync(join(tmpdir(), "javats-build-"));
  const train = (script: string, work: string): void => {
    const code = `const { loadScript } = require(${JSON.stringify(join(root, RUNTIME_LOADER))});
      const { exports: script, codeCache } = loadScript(new URL(${JSON.stringify(pathToFileURL(join(root, script)))}));
      (async () => {
        ${work}
        require("node:fs").writeFileSync(${JSON.stringify(join(root, codeCacheOf(script)))}, codeCache());
      })();`;
    const env = { ...process.env, JAVATS_CACHE_DIR: folder };
    execFileSync(process.execPath, ["-e", code], { cwd: join(root, "examples"), env, stdio: "pipe" });
  };
  try {
    train(
      COMPILER,
      `const paths = require("node:fs").readdirSync(".").filter((name) => name.endsWith(".java"));
      await script.answer({ paths, goal: "unformatted", options: {}, notesInputs: true });`,
    );
    train(CLI, 'for (const _ of ["compiled", "cached"]) await script.main(["run", "StaticInitializers.java"]);');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

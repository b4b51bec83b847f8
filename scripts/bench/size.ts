/**
 * The size of programs, bundled for browsers, minified and gzipped. Each bundle is run, and must print what
 * `javats run` prints. `npm run bench:size -- [--bundler esbuild,rollup,vite] [--modules] [PATH...]`
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import type { MainMethod } from "../../src/project/compilation.ts";
import { buildParts, ROOT } from "../support/build-parts.ts";
import { builtCompilePaths } from "../support/built-compiler.ts";
import { BUNDLERS, type Bundle, type Bundler } from "./bundlers.ts";

export interface Size extends Bundle {
  readonly gzipped: number;
  /** What the bundle printed. */
  readonly output: string;
}

const PROGRAMS = join(ROOT, "bench/sizes");
const USAGE = "Usage: npm run bench:size -- [--bundler esbuild,rollup,vite] [--modules] [JAVA_FILE_OR_FOLDER...]";

/** Prints a line for each program and bundler. Build `lib`, `runtime` and `manifest` first. */
export async function benchSize(
  paths: readonly string[] = readdirSync(PROGRAMS).map((name) => join(PROGRAMS, name)),
  bundlers: readonly Bundler[] = ["esbuild"],
  listsModules: boolean = false,
): Promise<void> {
  for (const path of paths) {
    for (const bundler of bundlers) {
      const { code, gzipped, output, modules } = await measureSize(path, bundler);
      if (output !== outputOf(join(ROOT, "bin/javats.js"), "run", "--no-config", path)) {
        throw new Error(`The bundle of ${path} prints something else than \`javats run\`:\n${output}`);
      }
      console.log(`${basename(path)}, ${bundler}: ${gzipped} bytes gzipped, ${Buffer.byteLength(code)} minified`);
      if (listsModules) for (const [module, bytes] of modules) console.log(`${String(bytes).padStart(8)}  ${module}`);
    }
  }
}

/** Bundles a call of the program's `main`, as a project that has installed javats would. */
export async function measureSize(path: string, bundler: Bundler = "esbuild"): Promise<Size> {
  const { modules, mainMethods, diagnostics } = await (await builtCompilePaths())([path], "unformatted");
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`${path}: ${error.message}`);
  const main = mainMethods.find(({ className }) => className === "Main") ?? mainMethods[0];
  if (main === undefined) throw new Error(`${path} has no main method.`);

  const project = mkdtempSync(join(tmpdir(), "javats-size-"));
  try {
    // No Java class has a hyphen in its name.
    const entry = { path: "bundle-entry.ts", text: callOf(main) };
    for (const file of [...modules, entry]) {
      mkdirSync(dirname(join(project, file.path)), { recursive: true });
      writeFileSync(join(project, file.path), file.text);
    }
    mkdirSync(join(project, "node_modules"));
    symlinkSync(ROOT, join(project, "node_modules/javats"), "junction");
    const bundle = await BUNDLERS[bundler](join(project, entry.path));
    writeFileSync(join(project, "bundle.mjs"), bundle.code);
    const gzipped = gzipSync(bundle.code, { level: 9 }).length;
    return { ...bundle, gzipped, output: outputOf(join(project, "bundle.mjs")) };
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

function callOf({ modulePath, exportName, methodName, isStatic, takesArguments }: MainMethod): string {
  const target = isStatic ? exportName : `new ${exportName}()`;
  return `import { ${exportName} } from "./${modulePath.replace(/\.ts$/, "")}.js";\n${target}.${methodName}(${takesArguments ? "[]" : ""});\n`;
}

function outputOf(...args: string[]): string {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    input: "",
    timeout: 120_000,
  });
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stderr.slice(-2000)}`);
  return stdout;
}

async function measureArguments(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { bundler: { type: "string", default: "esbuild" }, modules: { type: "boolean" } },
  });
  const bundlers = values.bundler.split(",");
  if (!bundlers.every((name): name is Bundler => Object.hasOwn(BUNDLERS, name))) throw new Error(USAGE);
  const paths = positionals.map((path) => resolve(process.env.INIT_CWD ?? ".", path));
  await buildParts(["lib", "runtime", "manifest"]);
  await benchSize(paths.length > 0 ? paths : undefined, bundlers, values.modules);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await measureArguments().catch((error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  });
}

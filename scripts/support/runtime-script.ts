/**
 * The whole runtime as one script, for `run`. Compiling it is most of a short program's time, and only a script can
 * take V8's code cache, so a small module loads it and gives out its exports.
 */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";

export const RUNTIME_MODULE = "dist/runtime-bundle.js";
export const RUNTIME_SCRIPT = "dist/runtime-script.js";
export const RUNTIME_CACHE = "dist/runtime-script.cache";

/** The global symbol under which a startup snapshot holds the runtime. */
export const PRELOADED = "javats.runtime";

/** Another version of Node ignores the cache. Code from it counts no blocks, so coverage goes without. */
const LOADER = `import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

const file = new URL("../${RUNTIME_SCRIPT}", import.meta.url);
const cache = new URL("../${RUNTIME_CACHE}", import.meta.url);
const loaded = globalThis[Symbol.for("${PRELOADED}")] ?? {};
let script;
if (!loaded.exports) {
  const cachedData = existsSync(cache) && !process.env.NODE_V8_COVERAGE ? readFileSync(cache) : undefined;
  script = new Script(readFileSync(file, "latin1"), { filename: file.href, cachedData });
  script.runInThisContext()(loaded, createRequire(file));
}
`;

export async function buildRuntimeScript(root: string): Promise<void> {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: ["runtime/index.ts"],
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "es2022",
    banner: { js: '(function (module, require) {\n"use strict";' },
    footer: { js: "})" },
    write: false,
    logLevel: "warning",
  });
  // esbuild leaves other characters than ASCII in regular expressions, and one of them would double the script's size.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  writeFileSync(join(root, RUNTIME_SCRIPT), outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape));

  // In a process of its own, since a cache holds only under the flags that made it.
  const writeCache = `${LOADER}
    (await import("node:fs")).writeFileSync(cache, script.createCachedData());
    console.log(Object.keys(loaded.exports).join(", "));`;
  writeFileSync(join(root, RUNTIME_MODULE), writeCache);
  const names = execFileSync(process.execPath, [join(root, RUNTIME_MODULE)], { encoding: "utf8" }).trim();
  writeFileSync(join(root, RUNTIME_MODULE), `${LOADER}\nexport const { ${names} } = loaded.exports;\n`);
}

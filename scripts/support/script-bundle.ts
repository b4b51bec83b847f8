/** Bundles for `loadScript`, and the CommonJS files that call it. */
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as esbuild from "esbuild";

const COMMON = { bundle: true, format: "cjs", platform: "node", target: "es2022", logLevel: "warning" } as const;

/** Gives the text. A script cannot import, so each `import()` of a package becomes a `require`. */
export async function bundleScript(root: string, outfile: string, options: esbuild.BuildOptions): Promise<string> {
  const { outputFiles } = await esbuild.build({
    ...COMMON,
    absWorkingDir: root,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '(function (module, require, scriptUrl) {\n"use strict";' },
    footer: { js: "})" },
    ...options,
    write: false,
  });
  // esbuild leaves other characters than ASCII in regular expressions, and one of them would double the script's size.
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape);
  const text = `// ${createHash("sha256").update(code).digest("hex")}\n${code}`;
  writeFileSync(join(root, outfile), text);
  return text;
}

/** Node starts a thread from CommonJS faster than from a module. */
export async function bundleStarters(root: string, options: esbuild.BuildOptions): Promise<void> {
  await esbuild.build({
    ...COMMON,
    absWorkingDir: root,
    outExtension: { ".js": ".cjs" },
    define: { "import.meta.url": "scriptUrl" },
    banner: { js: '"use strict";\nconst scriptUrl = require("node:url").pathToFileURL(__filename).href;' },
    ...options,
  });
}

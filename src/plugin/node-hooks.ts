/** Node's module hooks, which run on a thread of their own. */
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import { formatDiagnostic } from "../diagnostics/render.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { noMain } from "../project/errors.ts";
import { packageFile } from "../project/package.ts";
import { JavaModules } from "./java-modules.ts";
import { formatErrors } from "./messages.ts";
import { isBare, JAVA_ID } from "./module-ids.ts";
import { importerAt } from "./rollup-hooks.ts";
import { mapComment, toJavaScript } from "./translation.ts";

/** Marks the file that Node was asked to run. */
const AS_PROGRAM = "?javats-main";
/** Each of the runtime's many modules would cost two trips to this thread. These two bundles share their classes. */
const BUNDLES = new Map(
  ["runtime", "testing"].map((name) => [
    packageFile(`dist/${name}/index.js`).href,
    packageFile(`dist/testing-bundle/${name}.js`).href,
  ]),
);
const java = new JavaModules({ types: false }, ".");

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  if (parentURL === undefined && specifier.endsWith(".java")) {
    return { url: (await next(specifier, context)).url + AS_PROGRAM, format: "module" };
  }
  const isFromJava = JAVA_ID.test(parentURL?.replace(AS_PROGRAM, "") ?? "") && isBare(specifier);
  // The runtime is the one that goes with this compiler, even where the application has none installed.
  const from = specifier.startsWith("javats/") ? packageFile("package.json") : pathToFileURL(importerAt(java.root));
  const resolved = await next(specifier, isFromJava ? { ...context, parentURL: from.href } : context);
  return { ...resolved, url: BUNDLES.get(resolved.url) ?? resolved.url };
};

export const load: LoadHook = async (url, context, next) => {
  const isProgram = url.endsWith(`.java${AS_PROGRAM}`);
  const moduleUrl = isProgram ? url.slice(0, -AS_PROGRAM.length) : url;
  if (!url.startsWith("file:") || !JAVA_ID.test(moduleUrl)) return next(url, context);
  const { typeScript, errors, warnings, mainMethods } = await java.load(fileURLToPath(url) + new URL(moduleUrl).search);
  const module = (source: string): Awaited<ReturnType<LoadHook>> => ({ format: "module", source, shortCircuit: true });

  if (isProgram) {
    const runner = JSON.stringify(packageFile("dist/lib/run-java.js").href);
    const failures = errors.length > 0 || mainMethods.length > 0 ? errors : locateDiagnostics([noMain()]);
    if (failures.length > 0)
      return module(`console.error(${JSON.stringify(formatErrors(failures))}); process.exit(1);`);
    return module(
      `import * as runtime from "javats/runtime"; import * as exported from ${JSON.stringify(moduleUrl)};` +
        `import { runJava } from ${runner}; await runJava(runtime, exported, ${JSON.stringify(mainMethods[0])});`,
    );
  }
  if (typeScript === undefined) {
    const message = formatErrors(errors);
    throw Object.assign(new SyntaxError(message), { stack: message });
  }
  for (const warning of warnings) writeAll(STDERR, `${formatDiagnostic(warning)}\n`);
  const { code, map } = await toJavaScript(typeScript);
  return module(map ? code + mapComment(map) : code);
};

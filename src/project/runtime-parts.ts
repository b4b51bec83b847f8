/** A program that imports little of the runtime loads only a part of it. scripts/support/runtime-script.ts makes them. */
import { packageFile, readPackageFile } from "./package.ts";

export const RUNTIME_MODULE = "dist/runtime-bundle.js";
export const RUNTIME_LOADER = "dist/runtime-scripts/load.cjs";
/** Smallest first. */
export const RUNTIME_PARTS = "dist/runtime-scripts/parts.json";

export interface RuntimePart {
  readonly name: string;
  readonly exports: readonly string[];
}

const RUNTIME = '"javats/runtime"';
const IMPORT = /^import \{([^}]*)\} from "javats\/runtime"/gm;
/** What program-worker.ts calls. */
const LAUNCHING = ["initialize", "runModule"];

/** The text of a module that gives out a script's exports. `root` is an expression for the URL of the package. */
export function runtimeModule(part: string, names: readonly string[], root: string): string {
  return `const require = process.getBuiltinModule("node:module").createRequire(new URL("package.json", ${root}));
export const { ${names.join(", ")} } = require("./${RUNTIME_LOADER}").loadRuntime("${part}");
`;
}

/** The text of the smallest runtime for these modules, which are JavaScript. Undefined if they import it in an unknown way. */
export function runtimeFor(modules: readonly string[]): string | undefined {
  const imports = modules.flatMap((code) => [...code.matchAll(IMPORT)]);
  if (imports.length !== modules.reduce((sum, code) => sum + code.split(RUNTIME).length - 1, 0)) return undefined;
  const imported = imports.flatMap(([, list]) => list.split(",").flatMap((each) => /\S+/.exec(each) ?? []));
  const names = [...new Set([...LAUNCHING, ...imported])];
  const parts = JSON.parse(readPackageFile(RUNTIME_PARTS)) as RuntimePart[];
  const part = parts.find(({ exports }) => names.every((name) => exports.includes(name)));
  return runtimeModule(part?.name ?? "whole", names, JSON.stringify(packageFile("").href));
}

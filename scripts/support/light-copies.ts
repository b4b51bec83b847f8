/**
 * Copies the common containers into dist/runtime/light, without the methods that bring in streams, views and immutable
 * collections. The copies share all other modules with the runtime.
 */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { transformSync } from "esbuild";
import { CONTAINER_INTERFACES, OMITTED_METHODS } from "../../src/jdk/light-containers.ts";
import { memoize } from "../../src/jdk/memoize.ts";
import { dependentsOf } from "./import-graph.ts";

const ENTRY = "light-containers.js";
const FOLDER = "light";
const INTERFACES = CONTAINER_INTERFACES.map((module) => `${module}.js`);

/** The `browser` field of the runtime's package.json. */
export const BROWSER_FILES = { [`./${ENTRY}`]: `./${FOLDER}/${ENTRY}` };

// esbuild has written the modules, so their layout is fixed.
const SPECIFIER = /(?<= from ")\.[^"]*(?=";$)/gm;
const BODY = String.raw`\(.*\) \{\n(?: {4}.*\n)*  \}\n`;
const OMITTED = new RegExp(`^  (${OMITTED_METHODS.join("|")})${BODY}`, "gm");
const STATIC = new RegExp(`^  static (?!lambda\\b)\\w+${BODY}`, "gm");

/** For code that someone has edited by hand. */
const REFUSAL = `export function omitted() {
  throw new Error("A light container lacks this method. Import ArrayList, HashMap, HashSet or StringBuilder itself.");
}
`;

export function writeLightCopies(runtime: string): void {
  const original = memoize((module: string) => readFileSync(join(runtime, module), "utf8"));
  const containers = dependentsOf(INTERFACES, ENTRY, (module) =>
    (original(module).match(SPECIFIER) ?? []).map((specifier) => targetOf(module, specifier)),
  );
  const copied = new Set([ENTRY]);
  const write = (module: string, text: string): void => {
    const path = join(runtime, FOLDER, module);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  for (const module of copied) {
    const redirect = (specifier: string): string => {
      const target = targetOf(module, specifier);
      if (containers.has(target)) copied.add(target);
      return copied.has(target) || target === "omitted.js" ? specifier : `${routeToRoot(module)}../${target}`;
    };
    write(module, lightened(module, original(module)).replace(SPECIFIER, redirect));
  }
  write("omitted.js", REFUSAL);
}

function lightened(module: string, text: string): string {
  const shorter = (INTERFACES.includes(module) ? text.replace(STATIC, "") : text).replace(
    OMITTED,
    "  $1() { omitted(); }\n",
  );
  // Read as TypeScript, it loses the imports that it no longer uses.
  return transformSync(`import { omitted } from "./${routeToRoot(module)}omitted.js";\n${shorter}`, { loader: "ts" })
    .code;
}

const targetOf = (module: string, specifier: string): string => posix.join(posix.dirname(module), specifier);

const routeToRoot = (module: string): string => "../".repeat(module.split("/").length - 1);

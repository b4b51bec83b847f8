/**
 * The runtime as scripts, for `run`. Loading it is most of a short program's time, since every class is defined then.
 * So besides the whole, there are three parts that serve most programs.
 */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as esbuild from "esbuild";
import { codeCacheOf } from "../../src/project/load-script.ts";
import {
  RUNTIME_LOADER,
  RUNTIME_MODULE,
  RUNTIME_PARTS,
  type RuntimePart,
  runtimeModule,
} from "../../src/project/runtime-parts.ts";
import { bundleScript, bundleStarters } from "./script-bundle.ts";

export const RUNTIME_FOLDER = "dist/runtime-scripts";
export const RUNTIME_SCRIPT = `${RUNTIME_FOLDER}/whole.js`;

/** These find classes by name, and so may want any of them. */
const NEEDS_WHOLE = /^(?:Class|ClassLoader|Package|\w*ResourceBundle\w*)$/;
/** These are rare, and bring much with them. */
const HEAVY = /^(?:\w*Calendar\w*|Date|\w*TimeZone|Timer\w*|Currency|Properties|UUID|Runtime|CharacterUnicode\w+)$/;
/** The smaller parts hold these exports, and whichever others they bring along. */
const TINY =
  /^(?:Tiny\w+|JavaObject|defineClass|initialize|runModule|stringOf|nonNull|at|\w+At|int[A-Z]\w+|long[A-Z]\w+|newArrays?|arrayOf|length)$/;
const BASIC =
  /^(?:Light\w+|\w+(?:Exception|Error)|System|IO|Java(?:String|Record|Math|Iterable|Boolean)|Enum|Integer|Long|Double|StringBuilder|Comparable|Runnable|AutoCloseable|ArrayList|List|HashMap|Map|HashSet|Set|Objects|compareTo|equals|hashCode|toString|getClass|substring|indexOf|isEmpty|repeat|toCharArray|trim)$/;
const COMMON_FOLDERS = ["java/util", "java/util/function", "java/util/regex", "java/util/stream", "java/math"];
/** Every array has these types, and `Class` looks for them by name. */
const ALWAYS = ["Cloneable", "Serializable"];

/** Needs dist/runtime, whose package.json lets esbuild leave out the modules that a part does not use. */
export async function buildRuntimeScripts(root: string): Promise<void> {
  const [all, core, lang, ...common] = await Promise.all(
    [".", "core", "java/lang", ...COMMON_FOLDERS].map((folder) => exportsOf(root, folder)),
  );
  const standIns = all.filter((name) => /^(?:Tiny|Light)[A-Z]/.test(name));
  const usable = [...new Set([...core, ...standIns, ...lang, ...common.flat()])].filter(
    (name) => !NEEDS_WHOLE.test(name) && !HEAVY.test(name),
  );
  const tiny = usable.filter((name) => TINY.test(name));
  const basic = usable.filter((name) => TINY.test(name) || BASIC.test(name) || core.includes(name));
  await bundleStarters(root, { entryPoints: ["src/project/load-runtime.ts"], outfile: RUNTIME_LOADER });
  const [parts] = await Promise.all([
    Promise.all(
      Object.entries({ tiny, basic, common: usable }).map(([name, wanted]) => bundlePart(root, name, wanted, usable)),
    ),
    bundleScript(root, RUNTIME_SCRIPT, { entryPoints: ["runtime/index.ts"] }),
  ]);
  writeFileSync(join(root, RUNTIME_PARTS), JSON.stringify(parts));
  writeFileSync(join(root, RUNTIME_MODULE), runtimeModule("whole", all, 'new URL("../", import.meta.url)'));
  for (const name of ["whole", ...parts.map((part) => part.name)]) writeCodeCache(root, name);
}

async function bundlePart(root: string, name: string, wanted: string[], usable: string[]): Promise<RuntimePart> {
  const bundle = (exports: readonly string[]): Promise<string> => {
    const contents = `export { ${exports.join(", ")} } from "./dist/runtime/index.js";`;
    return bundleScript(root, `${RUNTIME_FOLDER}/${name}.js`, { stdin: { contents, resolveDir: root } });
  };
  const declared = new Set(
    (await bundle([...new Set([...ALWAYS, ...wanted])])).match(/(?<=^(?:var|function\*?) )[\w$]+/gm),
  );
  const exports = [...new Set([...ALWAYS, ...wanted, ...usable.filter((each) => declared.has(each))])];
  await bundle(exports);
  return { name, exports };
}

async function exportsOf(root: string, folder: string): Promise<string[]> {
  const { metafile } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [`./dist/runtime/${folder}/index.js`],
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/** In a process of its own, since a cache holds only under the flags that made it. */
function writeCodeCache(root: string, name: string): void {
  const script = join(root, RUNTIME_FOLDER, `${name}.js`);
  const code = `const { loadScript } = require(${JSON.stringify(join(root, RUNTIME_LOADER))});
    const { exports: runtime, codeCache } = loadScript(new URL(${JSON.stringify(pathToFileURL(script))}));
    void runtime.runModule(() => (runtime.System ?? runtime.TinySystem).out.println("Hello"), []).then(() =>
      require("node:fs").writeFileSync(${JSON.stringify(codeCacheOf(script))}, codeCache()));`;
  execFileSync(process.execPath, ["-e", code], { stdio: "pipe" });
}

/** The worker that runs one program. The page stops a program by ending its worker. */
import * as runtime from "../../../runtime/index.ts";
import { OUTPUT_LIMIT, type Program, type RunEvent, type RunRequest } from "../messages.ts";
import { workerScope } from "./scope.ts";

type Methods = Record<string, (...args: unknown[]) => Promise<void> | void>;
type MainClass = Parameters<typeof runtime.initialize>[0] & Methods & (new () => Methods);
type Exports = MainClass & Record<string, MainClass>;
type ModuleBody = (exports: object, require: (specifier: string) => object) => Promise<void> | void;

const scope = workerScope<RunRequest, RunEvent>();
const ROOT = "javats:/";
/** A copy, to spare each call the namespace's getter. */
const RUNTIME = { ...runtime };

/** Leaves every line at its number. Stack traces name a fragment's top level after this function. */
function bodyOf(url: string, code: string, isAsync: boolean): ModuleBody {
  const text = `self.moduleBody = ${isAsync ? "async " : ""}function main(exports, require) {${code}\n};\n//# sourceURL=${url}`;
  scope.importScripts(URL.createObjectURL(new Blob([text], { type: "text/javascript" })));
  return Reflect.get(globalThis, "moduleBody") as ModuleBody;
}

function run({ scripts, main }: Program, args: readonly string[]): Promise<number> {
  const scriptsByUrl = new Map(scripts.map((script) => [new URL(script.path, ROOT).href, script]));
  const loaded = new Map<string, object>([["javats/runtime", RUNTIME]]);

  /** The top level of a fragment, which may await threads. */
  let statements: Promise<void> | void;

  function load(specifier: string, importer: string): object {
    const url = specifier.startsWith(".") ? new URL(specifier, importer).href : specifier;
    const known = loaded.get(url);
    if (known) return known;
    const script = scriptsByUrl.get(url);
    if (!script) throw new Error(`The playground cannot load ${specifier}.`);
    const exports = {};
    loaded.set(url, exports);
    const isAsync = main.isFragment === true && script.path === main.path;
    const result = bodyOf(url, script.code, isAsync)(exports, (next) => load(next, url));
    if (isAsync) statements = result;
    return exports;
  }

  function start(javaArgs: string[]): Promise<void> | void {
    if (main.isFragment) Object.assign(globalThis, { args: javaArgs });
    const module = load(`./${main.path}`, ROOT) as Exports;
    return statements ? statements.then(() => callMain(module, javaArgs)) : callMain(module, javaArgs);
  }

  function callMain(module: Exports, javaArgs: string[]): Promise<void> | void {
    if (main.methodName === "") return;
    const mainClass = main.exportName === "" ? module : module[main.exportName];
    if (main.exportName !== "") runtime.initialize(mainClass);
    const receiver = main.isStatic ? mainClass : new mainClass();
    return receiver[main.methodName](...(main.takesArguments ? [javaArgs] : []));
  }

  return runtime.runModule(start, args, {
    javaLine: (url, line) => scriptsByUrl.get(url)?.javaLines[line - 1] || undefined,
    fragmentFile: main.isFragment ? "Main.java" : undefined,
  });
}

// Each piece is sent at once: the program may never give this thread back.
let room = OUTPUT_LIMIT;
runtime.captureOutput((text, stream) => {
  if (room < 0) return;
  scope.postMessage({ kind: "output", stream, text: text.slice(0, room) });
  room -= text.length;
  if (room < 0) scope.postMessage({ kind: "overflow" });
});

scope.onmessage = async ({ data }) => scope.postMessage({ kind: "exit", status: await run(data.program, data.args) });

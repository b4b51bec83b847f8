/** Runs a staged program. Its runtime reads and writes the process's standard streams itself. */
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import type { MainMethod } from "./compilation.ts";
import { javaLinesIn, type StagedProgram } from "./staged-modules.ts";
import { collectFeedbackAtOnce } from "./v8-flags.ts";
import type { ProgramJob } from "./workers.ts";

type Runtime = typeof import("../../runtime/index.ts");
type Methods = Record<string, (...args: unknown[]) => Promise<void> | void>;
type MainClass = Parameters<Runtime["initialize"]>[0] & Methods & (new () => Methods);

const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

async function loadMainClass(url: string, main: MainMethod): Promise<MainClass> {
  const module = (await import(url)) as MainClass & Record<string, MainClass>;
  return main.exportName === "" ? module : module[main.exportName];
}

async function runProgram({ folder, args, enableAssertions }: ProgramJob): Promise<number> {
  const root = realpathSync(folder);
  const urlOf = (file: string): string => pathToFileURL(join(root, file)).href;
  const { main, mainFile, fragmentFile } = JSON.parse(
    readFileSync(join(root, "program.json"), "utf8"),
  ) as StagedProgram;
  const options = { enableAssertions, javaLine: javaLinesIn(root), fragmentFile };
  const { initialize, runModule } = (await import(urlOf("runtime.js"))) as Runtime;

  function callMain(mainClass: MainClass, javaArgs: unknown): Promise<void> | void {
    collectFeedbackAtOnce(true);
    if (main.exportName !== "") initialize(mainClass);
    const receiver = main.isStatic ? mainClass : new mainClass();
    return receiver[main.methodName](...(main.takesArguments ? [javaArgs] : []));
  }

  /** Loading it runs it. Every module is read before the first one runs, so that one can say that they are loaded. */
  async function runFragment(javaArgs: unknown): Promise<void> {
    Object.assign(globalThis, { args: javaArgs });
    const notice = moduleUrl('import { parentPort } from "node:worker_threads"; parentPort?.postMessage("loaded");');
    const url = moduleUrl(`import ${JSON.stringify(notice)}; export * from ${JSON.stringify(urlOf(mainFile))};`);
    const mainClass = await loadMainClass(url, main);
    if (main.methodName !== "") await callMain(mainClass, javaArgs);
  }

  if (main.isFragment) return runModule(runFragment, args, options);
  const mainClass = await loadMainClass(urlOf(mainFile), main);
  parentPort?.postMessage("loaded");
  return runModule((javaArgs) => callMain(mainClass, javaArgs), args, options);
}

function start(job: ProgramJob): void {
  // What Node itself gives a module that waits for something which can no longer happen.
  process.exitCode = 13;
  void runProgram(job).then((status) => process.exit(status));
}

// The conformance cases run this on a main thread.
if (parentPort) parentPort.once("message", start);
else start(workerData as ProgramJob);

/** Runs a staged program. Its runtime reads and writes the process's standard streams itself. */
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parentPort, workerData } from "node:worker_threads";
import type { StagedProgram } from "./stage-program.ts";
import { javaLinesIn } from "./staged-modules.ts";
import type { ProgramJob } from "./workers.ts";

type Runtime = typeof import("../../runtime/index.ts");
type Methods = Record<string, (...args: unknown[]) => Promise<void> | void>;
type MainClass = Parameters<Runtime["initialize"]>[0] & Methods & (new () => Methods);

const { folder, args, enableAssertions } = workerData as ProgramJob;
const root = realpathSync(folder);
const urlOf = (file: string): string => pathToFileURL(join(root, file)).href;
const { main, mainFile, fragmentFile } = JSON.parse(readFileSync(join(root, "program.json"), "utf8")) as StagedProgram;
const javaLine = javaLinesIn(root);

const { initialize, runModule } = (await import(urlOf("runtime.js"))) as Runtime;
const options = { enableAssertions, javaLine, fragmentFile };

async function loadMainClass(url: string): Promise<MainClass> {
  const module = (await import(url)) as MainClass & Record<string, MainClass>;
  return main.exportName === "" ? module : module[main.exportName];
}

function callMain(mainClass: MainClass, javaArgs: unknown): Promise<void> | void {
  if (main.exportName !== "") initialize(mainClass);
  const receiver = main.isStatic ? mainClass : new mainClass();
  return receiver[main.methodName](...(main.takesArguments ? [javaArgs] : []));
}

const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

/** Loading it runs it. Every module is read before the first one runs, so that one can say that they are loaded. */
async function runFragment(javaArgs: unknown): Promise<void> {
  Object.assign(globalThis, { args: javaArgs });
  const notice = moduleUrl('import { parentPort } from "node:worker_threads"; parentPort?.postMessage("loaded");');
  const mainClass = await loadMainClass(
    moduleUrl(`import ${JSON.stringify(notice)}; export * from ${JSON.stringify(urlOf(mainFile))};`),
  );
  if (main.methodName !== "") await callMain(mainClass, javaArgs);
}

if (main.isFragment) process.exit(await runModule(runFragment, args, options));
const mainClass = await loadMainClass(urlOf(mainFile));
parentPort?.postMessage("loaded");
process.exit(await runModule((javaArgs) => callMain(mainClass, javaArgs), args, options));

/** Calls the `main` of the file that Node was asked to run. */
import type { MainMethod } from "../project/compilation.ts";

type Runtime = typeof import("../../runtime/index.ts");
type Methods = Record<string, (...args: unknown[]) => void>;
type MainClass = Parameters<Runtime["initialize"]>[0] & Methods & (new () => Methods);

export function runJava(runtime: Runtime, exported: Record<string, MainClass>, main: MainMethod): void {
  const callMain = (args: unknown): void => {
    const mainClass = exported[main.exportName];
    runtime.initialize(mainClass);
    (main.isStatic ? mainClass : new mainClass())[main.methodName](...(main.takesArguments ? [args] : []));
  };
  process.exitCode = runtime.runMain(callMain, process.argv.slice(2));
}

/** Calls the `main` of the file that Node was asked to run. */
import type { MainMethod } from "../project/compilation.ts";

type Runtime = typeof import("../../runtime/index.ts");
type Methods = Record<string, (...args: unknown[]) => Promise<void> | void>;
type MainClass = Parameters<Runtime["initialize"]>[0] & Methods & (new () => Methods);

export async function runJava(runtime: Runtime, exported: Record<string, MainClass>, main: MainMethod): Promise<void> {
  const callMain = (args: unknown): Promise<void> | void => {
    const mainClass = exported[main.exportName];
    runtime.initialize(mainClass);
    return (main.isStatic ? mainClass : new mainClass())[main.methodName](...(main.takesArguments ? [args] : []));
  };
  process.exitCode = await runtime.runModule(callMain, process.argv.slice(2));
}

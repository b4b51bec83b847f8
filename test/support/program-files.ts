import { chooseMain } from "../../src/project/choose-main.ts";
import type { Compilation } from "../../src/project/compilation.ts";

/** A module that exports `run()`, which runs the program's main method and returns its status. */
export function launcherOf(
  compilation: Compilation,
  runtime: string,
  args: readonly string[] = [],
  runner: "runMain" | "runModule" = "runMain",
): string {
  const main = chooseMain(compilation, undefined);
  if ("code" in main) throw new Error(main.message);
  const path = JSON.stringify(`./${main.modulePath.replace(/\.ts$/, ".js")}`);
  const owner = main.exportName === "" ? "module" : `initialize(module.${main.exportName})`;
  const call = `${main.isStatic ? owner : `new (${owner})()`}.${main.methodName}(${main.takesArguments ? "args" : ""})`;
  return `import { initialize, ${runner} } from ${JSON.stringify(runtime)};
import * as module from ${path};
export const run = () => ${runner}((args) => ${call}, ${JSON.stringify(args)});
`;
}

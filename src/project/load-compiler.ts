import { type LoadedScript, loadScript } from "./load-script.ts";
import { packageFile } from "./package.ts";

export const loadCompiler = (): LoadedScript<typeof import("./compiler-script.ts")> =>
  loadScript(packageFile("dist/lib/compiler-script.js"));

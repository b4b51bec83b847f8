import { loadScript } from "../project/load-script.ts";
import { packageFile } from "../project/package.ts";

const { exports: cli, keepCodeCache } = loadScript<typeof import("./main.ts")>(packageFile("dist/lib/cli-script.js"));

// What Node itself gives a module that waits for something which can no longer happen.
process.exitCode = 13;
void cli.main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  keepCodeCache();
});

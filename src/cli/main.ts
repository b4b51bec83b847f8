import { STDERR, writeAll } from "../project/descriptors.ts";
import { compilerOutOfMemory, internalError, wrongUsage } from "../project/errors.ts";
import { leaveUserCacheAlone } from "../project/load-script.ts";
import { packageVersion } from "../project/package.ts";
import { allowChangingFlags } from "../project/v8-flags.ts";
import { isOutOfMemory } from "../project/workers.ts";
import { parseArguments } from "./arguments.ts";
import { COMMANDS } from "./commands.ts";
import { configure } from "./configure.ts";
import { HELP } from "./help.ts";
import { fail, print } from "./output.ts";

/** Resolves to the exit status. */
export async function main(argv: readonly string[]): Promise<number> {
  const request = parseArguments(argv);
  try {
    switch (request.name) {
      case "help":
        return print(HELP);
      case "version":
        return print(`${packageVersion()}\n`);
      case "wrong":
        return fail(wrongUsage(request.message), 2);
      case "init":
        return (await import("./init-command.ts")).init(request);
      case "playground":
        return await (await import("./playground-command.ts")).playground(request);
      default: {
        if (request.options.has("--no-cache")) leaveUserCacheAlone();
        if (!request.options.has("--watch")) allowChangingFlags();
        const command = await configure(request);
        return typeof command === "number" ? command : await COMMANDS[request.name](command);
      }
    }
  } catch (error) {
    // For compare, 1 would say that the two sides differ.
    const diagnostic = isOutOfMemory(error) ? compilerOutOfMemory() : internalError(error);
    const status = fail(diagnostic, request.name === "compare" ? 2 : 1);
    if (process.env.JAVATS_DEBUG === "1" && error instanceof Error) writeAll(STDERR, `${error.stack}\n`);
    return status;
  }
}

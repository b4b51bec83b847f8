import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { initialConfiguration } from "../config/initial-configuration.ts";
import { CONFIGURATION_FILE } from "../config/settings.ts";
import { configurationExists, nothingToConfigure } from "../diagnostics/configuration.ts";
import { errorCodeOf, unreadablePath, unwritablePath } from "../project/errors.ts";
import type { CommandLine } from "./arguments.ts";
import { fail, print } from "./output.ts";

export function init({ paths: [folder = "."], options }: CommandLine): number {
  const path = join(folder, CONFIGURATION_FILE);
  let configuration: ReturnType<typeof initialConfiguration>;
  try {
    configuration = initialConfiguration(folder, { output: options.get("-o"), encoding: options.get("--encoding") });
  } catch (error) {
    return fail(unreadablePath(folder, error));
  }
  if (configuration === undefined) return fail(nothingToConfigure(folder));
  try {
    writeFileSync(path, `${JSON.stringify(configuration, null, 2)}\n`, { flag: options.has("--force") ? "w" : "wx" });
  } catch (error) {
    return fail(errorCodeOf(error) === "EEXIST" ? configurationExists(path) : unwritablePath(path, error));
  }
  const { sources, output } = configuration;
  return print(`Wrote ${path}. There, javats build translates ${sources.join(", ")} into ${output}.\n`);
}

/** `javats compare` exits 0 if both sides agree, 1 if they differ, and 2 if they could not be compared. */
import { findJdk } from "../compare/jdk.ts";
import type { Command } from "./arguments.ts";
import { fail } from "./output.ts";

export async function compare(command: Command): Promise<number> {
  const jdk = findJdk();
  if ("code" in jdk) return fail(jdk, 2);
  if (command.options.has("--method")) return (await import("./compare-method.ts")).compareAsMethod(command, jdk);
  return (await import("./compare-programs.ts")).compareAsPrograms(command, jdk);
}

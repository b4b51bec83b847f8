/** The command lines of javats and of the JDK. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../support/build-parts.ts";
import { javaOrExit } from "../support/find-java.ts";
import { timed, type Bench, type Sample } from "./measure.ts";
import { readJava } from "./sources.ts";

export const JAVATS: readonly string[] = [process.execPath, join(ROOT, "bin/javats.js")];

let java: string | undefined;

export const jdkTool = (name: "java" | "javac"): string => join(dirname((java ??= javaOrExit())), name);

export const freshFolder = ({ scratch }: Bench): string => mkdtempSync(join(scratch, "run-"));

/** Gives a function that compiles the folder, so that listing the files is not timed. */
export function javacOf(bench: Bench, folder: string, flags: readonly string[] = []): (to: string) => Promise<Sample> {
  const list = join(freshFolder(bench), "files.txt");
  writeFileSync(
    list,
    readJava(folder)
      .map(({ path }) => JSON.stringify(join(folder, path)))
      .join("\n"),
  );
  return (to) => timed(bench, [jdkTool("javac"), "-nowarn", "-proc:none", "-d", to, ...flags, `@${list}`]);
}

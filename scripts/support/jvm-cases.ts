/** Compiles and runs cases on JDK 25, in the environment that every record assumes. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { JVM_OPTIONS, QUICK_START } from "../../src/compare/jdk.ts";
import type { Case } from "./cases.ts";
import { type Outcome, runProcess } from "./processes.ts";

/** Gives what the case printed, or why it could not be run. */
export type RunOnJvm = (testCase: Case, args?: readonly string[]) => Promise<Outcome | string>;

/** One JVM compiles every case, since starting javac costs far more than running a case. */
export async function withCompiledCases(
  java: string,
  cases: readonly Case[],
  use: (run: RunOnJvm) => Promise<void>,
  jars: readonly string[] = [],
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "javats-jvm-"));
  try {
    const mainClasses = await compileAll(java, cases, folder, jars);
    await use(async (testCase, args = testCase.args) => {
      const index = cases.indexOf(testCase);
      if (mainClasses[index] === "") return "it does not compile, or has no main method";
      const classes = join(folder, String(index));
      const resourceFolders = testCase.path.endsWith(".java") ? [] : [testCase.path];
      const cwd = mkdtempSync(`${classes}-work-`);
      const outcome = await runProcess(
        java,
        [
          ...JVM_OPTIONS,
          "-XX:+UseSerialGC",
          "-cp",
          [classes, ...resourceFolders, ...jars].join(delimiter),
          mainClasses[index],
          ...args,
        ],
        { input: testCase.input, cwd, env: { LC_ALL: "C.UTF-8" }, timeoutMs: 120_000 },
      );
      // The JVM answers a signal with an ordinary exit status.
      return typeof outcome.status === "string" || outcome.status === 143 ? "it did not finish" : outcome;
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function compileAll(
  java: string,
  cases: readonly Case[],
  folder: string,
  jars: readonly string[],
): Promise<string[]> {
  const compiler = fileURLToPath(new URL("CompileCases.java", import.meta.url));
  const input = cases.map(({ path }) => `${path}\n`).join("");
  const { stdout, stderr, status } = await runProcess(
    java,
    [...QUICK_START, ...JVM_OPTIONS, compiler, folder, jars.join(delimiter)],
    {
      input,
    },
  );
  process.stderr.write(stderr);
  if (status !== 0) throw new Error(`The Java compiler ended with ${status}.`);
  return stdout.split(/\r?\n/);
}

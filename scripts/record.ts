/** Records what JDK 25 prints for each case, as NAME.out and NAME.exit. JAVA_HOME picks the JDK. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Case, casesOrExit } from "./support/cases.ts";
import { forEachLimited, runProcess } from "./support/processes.ts";

const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
const ENVIRONMENT = [
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  ...["file", "stdin", "stdout", "stderr"].map((name) => `-D${name}.encoding=UTF-8`),
];

const cases = casesOrExit(process.argv.slice(2), "npm run record -- FOLDER_OR_CASE...");
const version = await runProcess(JAVA, ["-version"]).catch(() => undefined);
if (!version?.stderr.includes('version "25')) {
  console.error(`${JAVA} is not JDK 25. Set JAVA_HOME.`);
  process.exit(2);
}

/** One JVM compiles every case, since starting javac costs far more than running a case. */
async function compileAll(folder: string): Promise<string[]> {
  const compiler = fileURLToPath(new URL("support/CompileCases.java", import.meta.url));
  const input = cases.map(({ path }) => `${path}\n`).join("");
  const { stdout, stderr, status } = await runProcess(JAVA, [...QUICK_START, ...ENVIRONMENT, compiler, folder], {
    input,
  });
  process.stderr.write(stderr);
  if (status !== 0) throw new Error(`The Java compiler ended with ${status}.`);
  return stdout.split(/\r?\n/);
}

/** Returns what went wrong, if anything; the old record then stays. */
async function record(testCase: Case, classes: string, mainClass: string): Promise<string | undefined> {
  if (mainClass === "") return "it does not compile, or has no main method";
  const cwd = mkdtempSync(`${classes}-work-`);
  const args = [...ENVIRONMENT, "-XX:+UseSerialGC", "-cp", classes, mainClass, ...testCase.args];
  const options = { input: testCase.input, cwd, env: { LC_ALL: "C.UTF-8" }, timeoutMs: 120_000 };
  const { stdout, status } = await runProcess(JAVA, args, options);
  // The JVM answers a signal with an ordinary exit status.
  if (typeof status === "string" || status === 143) return "it did not finish";
  writeFileSync(`${testCase.stem}.out`, stdout);
  if (status === 0) rmSync(`${testCase.stem}.exit`, { force: true });
  else writeFileSync(`${testCase.stem}.exit`, `${status}\n`);
  console.log(`recorded ${testCase.name}${status === 0 ? "" : ` (exit ${status})`}`);
  return undefined;
}

const folder = mkdtempSync(join(tmpdir(), "javats-record-"));
try {
  const mainClasses = await compileAll(folder);
  await forEachLimited([...cases.entries()], availableParallelism(), async ([index, testCase]) => {
    const failure = await record(testCase, join(folder, String(index)), mainClasses[index]);
    if (failure === undefined) return;
    console.error(`FAIL ${testCase.name}: ${failure}`);
    process.exitCode = 1;
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

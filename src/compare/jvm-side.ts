/** Compiles and runs programs on the JDK. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { refusedByJavac } from "../diagnostics/compare.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { packageFile } from "../project/package.ts";
import type { JavaLine } from "./comparison.ts";
import { type Jdk, JVM_OPTIONS, QUICK_START } from "./jdk.ts";
import type { Run } from "./judge.ts";
import { javaLineOf, type Reading } from "./readings.ts";
import { DEFAULT_LIMITS, type Launch, runLimited } from "./run-limited.ts";

export interface JvmProgram {
  /** Names its folder. */
  readonly id: string;
  readonly readings: readonly Reading[];
  readonly resources: ReadonlyMap<string, Uint8Array>;
}

const COMPILE_LIMITS = { ...DEFAULT_LIMITS, seconds: 1800 };

function write(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/** One JVM compiles them all, since starting javac costs more than running most programs. */
export async function compileForJvm(
  { java }: Jdk,
  work: string,
  programs: readonly JvmProgram[],
  env: NodeJS.ProcessEnv,
): Promise<(Reading | Diagnostic)[]> {
  if (programs.length === 0) return [];
  for (const { id, readings } of programs) {
    for (const [number, { files }] of readings.entries())
      for (const [index, { name, text }] of files.entries()) write(join(work, id, `${number}`, `${index}`, name), text);
  }
  const tools = ["CompilePrograms", "PrintTracer"].map((name) =>
    fileURLToPath(packageFile(`data/compare/${name}.java`)),
  );
  const args = [...QUICK_START, ...JVM_OPTIONS, "-Xss256m", ...tools, work, ...programs.map(({ id }) => id)];
  const { stderr } = await runLimited(java, args, { limits: COMPILE_LIMITS, env });
  return programs.map(({ id, readings, resources }) => {
    const result = join(work, id, "result");
    if (!existsSync(result)) return refusedByJavac(stderr.toString().split(/\r?\n/)[0] || "its compiler stopped");
    const [number, index, line, ...message] = readFileSync(result, "utf8").split("\n");
    const reading = readings[Number(number)];
    if (message.length > 0) {
      const place = index === "" ? undefined : javaLineOf(reading.files[Number(index)], Number(line));
      const reason = message.slice(0, 2).join(",").replace(/\s+/g, " ");
      return refusedByJavac(place ? `${place.file}:${place.line}: ${reason}` : reason);
    }
    const classes = join(work, id, "classes");
    // A jar's entry can name any path.
    for (const [name, bytes] of resources)
      if (join(classes, name).startsWith(classes + sep)) write(join(classes, name), bytes);
    return reading;
  });
}

/** On Windows a translated program takes the system's locale, whatever the environment says. */
export function localeOptions(): string[] {
  if (process.platform !== "win32") return [];
  const { language, region = "" } = new Intl.Locale(new Intl.NumberFormat().resolvedOptions().locale);
  return [`-Duser.language=${language}`, `-Duser.country=${region}`];
}

export interface Invocation extends Launch {
  readonly args: readonly string[];
  readonly enableAssertions: boolean;
}

export async function runOnJvm(
  jdk: Jdk,
  work: string,
  id: string,
  reading: Reading,
  invocation: Invocation,
): Promise<Run> {
  const notes = join(work, id, "printers");
  const options = [
    ...JVM_OPTIONS,
    ...localeOptions(),
    "-XX:+UseSerialGC",
    // A killed JVM would leave its file of counters behind.
    "-XX:-UsePerfData",
    `-javaagent:${join(work, "tracer.jar")}=${notes}`,
    invocation.enableAssertions ? "-ea" : "-da",
    "-cp",
    join(work, id, "classes"),
  ];
  const finished = await runLimited(jdk.java, [...options, reading.mainClass, ...invocation.args], invocation);
  const lineOfFrame = frameFinder(reading);
  const printerOf = (offset: number): JavaLine | undefined => {
    const all = existsSync(notes) ? readFileSync(notes, "utf8").split("\n") : [];
    const [, className, line, ...file] = all.findLast((note) => parseInt(note) <= offset)?.split(" ") ?? [];
    return line === undefined ? undefined : lineOfFrame(className, file.join(" "), Number(line));
  };
  return { ...finished, lineOfFrame, printerOf };
}

export function frameFinder({ files }: Pick<Reading, "files">): Run["lineOfFrame"] {
  return (className, fileName, line) => {
    const packageName = className.split(".").slice(0, -1).join(".");
    const file = files.find((each) => each.name === fileName && each.packageName === packageName);
    return file && javaLineOf(file, line);
  };
}

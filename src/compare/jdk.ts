/** Finds the JDK that Java is compared on. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { noJdk, unsuitableJdk } from "../diagnostics/compare.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** The release whose behaviour javats keeps. */
export const REFERENCE_VERSION = 25;

export interface Jdk {
  /** The launcher. */
  readonly java: string;
  readonly version: number;
}

/** Give the JVM what a translated program has. */
export const JVM_OPTIONS: readonly string[] = [
  // Or the JIT drops the message of an exception that is thrown often.
  "-XX:-OmitStackTraceInFastThrow",
  "-Duser.language=en",
  "-Duser.country=US",
  "-Duser.timezone=UTC",
  ...["file", "stdin", "stdout", "stderr"].map((name) => `-D${name}.encoding=UTF-8`),
];

/** For a JVM that only compiles. */
export const QUICK_START: readonly string[] = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

const JVM_FOLDERS = [
  "/usr/lib/jvm",
  "/usr/java",
  "/opt/java",
  "/Library/Java/JavaVirtualMachines",
  "C:\\Program Files\\Eclipse Adoptium",
  "C:\\Program Files\\Java",
  join(homedir(), ".sdkman/candidates/java"),
  join(homedir(), ".jdks"),
];

function homesIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => [join(folder, name), join(folder, name, "Contents/Home")]);
  } catch {
    return [];
  }
}

/** In JAVA_HOME, on the PATH and in the usual folders. JAVATS_JDK names the only one to try. */
function launchers(): string[] {
  const { JAVATS_JDK, JAVA_HOME } = process.env;
  const launcherOf = (home: string): string => join(home, "bin", "java");
  if (JAVATS_JDK) return [launcherOf(JAVATS_JDK)];
  const installed = JVM_FOLDERS.flatMap(homesIn).map(launcherOf);
  const mayFit = (java: string): boolean => java.includes(String(REFERENCE_VERSION));
  const others = installed.filter((java) => !mayFit(java));
  return [...(JAVA_HOME ? [launcherOf(JAVA_HOME)] : []), ...installed.filter(mayFit), "java", ...others];
}

/** The first JDK 25, else the first later one, else what to do about it. */
export function findJdk(candidates: readonly string[] = launchers()): Jdk | Diagnostic {
  let later: Jdk | undefined;
  let refusal: Diagnostic | undefined;
  for (const java of candidates) {
    const ask = (flag: string): string => {
      const { stdout, stderr } = spawnSync(java, [flag], { encoding: "utf8", timeout: 30_000 });
      return `${stdout ?? ""}${stderr ?? ""}`;
    };
    const modules = ask("--list-modules");
    if (modules === "") continue;
    // Java 8 has no modules.
    const version = Number((/^java\.base@(\d+)/m.exec(modules) ?? /version "1\.(\d+)/.exec(ask("-version")))?.[1]);
    if (Number.isNaN(version)) continue;
    const hasCompiler = version < 9 || /^jdk\.compiler@/m.test(modules);
    if (hasCompiler && version === REFERENCE_VERSION) return { java, version };
    if (hasCompiler && version > REFERENCE_VERSION) later ??= { java, version };
    else refusal ??= unsuitableJdk(java, version, hasCompiler);
  }
  return later ?? refusal ?? noJdk();
}

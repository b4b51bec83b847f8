import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const JVM_FOLDERS = [
  "/usr/lib/jvm",
  "/usr/java",
  "/opt/java",
  "/Library/Java/JavaVirtualMachines",
  join(homedir(), ".sdkman/candidates/java"),
];

/** The `java` of a JDK 25: from JAVA_HOME, the usual folders or the PATH. */
function findJava(): string | undefined {
  const installed = JVM_FOLDERS.filter((folder) => existsSync(folder)).flatMap((folder) =>
    readdirSync(folder).flatMap((name) => [join(folder, name), join(folder, name, "Contents/Home")]),
  );
  const homes = [...(process.env.JAVA_HOME ? [process.env.JAVA_HOME] : []), ...installed];
  return [...homes.map((home) => join(home, "bin", "java")), "java"].find((java) =>
    /^jdk\.compiler@25\b/m.test(spawnSync(java, ["--list-modules"], { encoding: "utf8" }).stdout ?? ""),
  );
}

export function javaOrExit(maySkip: boolean = false): string {
  const java = findJava();
  if (java !== undefined) return java;
  console.error(`${maySkip ? "SKIPPED: nothing was compared with the JVM. " : ""}No JDK 25 was found. Set JAVA_HOME.`);
  return process.exit(maySkip ? 0 : 2);
}

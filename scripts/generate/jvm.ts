/** The reference: one JVM that compiles and runs every batch. */
import { spawn, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { SourceFile } from "../../src/syntax/source.ts";
import type { Attempt, Result } from "./batch.ts";

const JAVAC_CRASHED = "it crashed";

/** javac fails on a few valid programs, such as some with `try` in a switch expression. They have no right output. */
export const isJavacDefect = (result: Result): boolean =>
  "failure" in result ? result.failure === JAVAC_CRASHED : /^java\.lang\.VerifyError\b/m.test(result.output);

const JVM_FOLDERS = [
  "/usr/lib/jvm",
  "/usr/java",
  "/opt/java",
  "/Library/Java/JavaVirtualMachines",
  join(homedir(), ".sdkman/candidates/java"),
];

/** The `java` of a JDK 25: from JAVA_HOME, the usual folders or the PATH. */
export function findJava(): string | undefined {
  const installed = JVM_FOLDERS.filter((folder) => existsSync(folder)).flatMap((folder) =>
    readdirSync(folder).flatMap((name) => [join(folder, name), join(folder, name, "Contents/Home")]),
  );
  const homes = [...(process.env.JAVA_HOME ? [process.env.JAVA_HOME] : []), ...installed];
  return [...homes.map((home) => join(home, "bin", "java")), "java"].find((java) =>
    /^jdk\.compiler@25\b/m.test(spawnSync(java, ["--list-modules"], { encoding: "utf8" }).stdout ?? ""),
  );
}

export interface Jvm {
  /** One at a time. */
  attempt(sources: readonly SourceFile[]): Promise<Attempt>;
  /** Settles once the last request has left, so that the JVM can work while this process is busy. */
  sent(): Promise<unknown>;
  close(): void;
}

export function startJvm(java: string): Jvm {
  const runner = fileURLToPath(new URL("RunPrograms.java", import.meta.url));
  const flags = ["-Xshare:auto", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss16m", "-Dline.separator=\n"];
  const child = spawn(java, [...flags, runner], { stdio: ["pipe", "pipe", "inherit"] });
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  let sent: Promise<unknown> = Promise.resolve();
  return {
    sent: () => sent,
    async attempt(sources) {
      const request = sources.map(({ path, text }) => `${path} ${Buffer.from(text).toString("base64")}`).join(" ");
      sent = new Promise((resolve) => child.stdin.write(`${request}\n`, resolve));
      const answer = await answers.next();
      if (answer.done) throw new Error("The JVM ended before it answered.");
      const [verdict, encoded] = answer.value.split(" ");
      const output = Buffer.from(encoded, "base64").toString();
      return verdict === "ran" ? { output } : { errors: output.trim() ? output.trim().split("\n") : [JAVAC_CRASHED] };
    },
    close: () => void child.stdin.end(),
  };
}

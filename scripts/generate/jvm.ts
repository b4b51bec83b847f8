/** The reference: one JVM that compiles and runs every batch. */
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { SourceFile } from "../../src/syntax/source.ts";
import type { Attempt, Result } from "./batch.ts";

const JAVAC_CRASHED = "it crashed";

/** javac fails on a few valid programs, such as some with `try` in a switch expression. They have no right output. */
export const isJavacDefect = (result: Result): boolean =>
  "failure" in result ? result.failure === JAVAC_CRASHED : /^java\.lang\.VerifyError\b/m.test(result.output);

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

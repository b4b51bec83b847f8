import { findJdk, REFERENCE_VERSION } from "../../src/compare/jdk.ts";

/** The `java` of a JDK 25, and of no later one, since records are made with it. */
export function javaOrExit(maySkip: boolean = false): string {
  const jdk = findJdk();
  if ("java" in jdk && jdk.version === REFERENCE_VERSION) return jdk.java;
  console.error(`${maySkip ? "SKIPPED: nothing was compared with the JVM. " : ""}No JDK 25 was found. Set JAVA_HOME.`);
  return process.exit(maySkip ? 0 : 2);
}

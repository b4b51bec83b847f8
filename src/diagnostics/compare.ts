/** Why `javats compare` could not compare. */
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, message: string, hint: string): Diagnostic {
  return { code, severity: "error", message, hint };
}

const INSTALL = "Install JDK 25, such as Temurin from https://adoptium.net, and set JAVA_HOME to its folder.";

export function noJdk(): Diagnostic {
  return error("JT5300", "No JDK was found, and compare needs one to run the Java.", INSTALL);
}

export function unsuitableJdk(java: string, version: number, hasCompiler: boolean): Diagnostic {
  const found = hasCompiler ? `JDK ${version}` : `Java ${version} without a compiler`;
  return error("JT5301", `${java} is ${found}, and compare needs JDK 25 or later.`, INSTALL);
}

export function refusedByJavac(reason: string): Diagnostic {
  return error(
    "JT5302",
    `The JDK cannot compile the program: ${reason.replace(/\.$/, "")}.`,
    "The JVM's side has only these sources and the JDK: no Lombok, library or annotation from elsewhere.",
  );
}

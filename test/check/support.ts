import { check } from "../../src/check/check.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { parse } from "../../src/syntax/parse.ts";
import { jdk } from "../support/jdk.ts";

export function checkFiles(...texts: string[]) {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  const units = texts.flatMap((text, index) => parse({ path: `File${index}.java`, text }, report) ?? []);
  return { ...check(units, jdk, report), diagnostics };
}

export const program = (body: string, members = "") =>
  `import java.util.*; import java.util.function.*; import java.util.stream.*;
   class Main { ${members}
     void run(boolean c, int i, String s, Object o, List<String> list) throws Exception { ${body} } }`;

export const codes = (...texts: string[]) => checkFiles(...texts).diagnostics.map(({ code }) => code);

/** The statements of a method that must check without error. */
export function statements(body: string, members = "") {
  const { units, diagnostics } = checkFiles(program(body, members));
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  const run = units[0].classes[0].members.find(
    (each) => each.kind === "methodDeclaration" && each.symbol.name === "run",
  );
  if (run?.kind !== "methodDeclaration" || !run.body) throw new Error("The method is missing");
  return run.body.statements;
}

export function declaration(java: string, members = "") {
  const last = statements(java, members).at(-1);
  if (last?.kind !== "declare" || !last.initializer) throw new Error("The last statement declares nothing");
  return { symbol: last.symbol, initializer: last.initializer };
}

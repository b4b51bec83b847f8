import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runFrontEnd } from "../../scripts/mutation/front-end.ts";
import { locateDiagnostics, type LocatedDiagnostic } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { jdk, root } from "../support/jdk.ts";
import { runtimeLibrary } from "../support/runtime-library.ts";
import { PROGRAMS, VALUES } from "./triggers.ts";

function diagnose(program: string | Uint8Array): readonly LocatedDiagnostic[] {
  const needsImport = typeof program === "string" && /\b(List|Map|EnumSet|Comparator)</.test(program);
  const bytes = Buffer.from(needsImport ? `import java.util.*;\n${program}` : program);
  return runFrontEnd(bytes, { jdk, runtime: runtimeLibrary }).diagnostics;
}

const given = new Map<string, readonly LocatedDiagnostic[]>();
let examples: LocatedDiagnostic[];

beforeAll(() => {
  for (const [code, program] of Object.entries(PROGRAMS)) given.set(code, diagnose(program));
  examples = [...[...given.values()].flatMap((all) => all.slice(0, 1)), ...locateDiagnostics(VALUES)];
  examples.sort((a, b) => (a.code < b.code ? -1 : 1));
}, 120_000);

test("each program gives its own code and no other", () => {
  const others = [...given].filter(([code, all]) => all.length === 0 || all.some((each) => each.code !== code));
  expect(others.map(([code, all]) => [code, ...all.map(formatDiagnostic)])).toEqual([]);
});

test("every code in src has an example in triggers.ts", () => {
  const codes = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => readFileSync(join(root, "src", name), "utf8").match(/(?<=")JT\d{4}(?=")/g) ?? []);
  expect(examples.map(({ code }) => code)).toEqual([...new Set(codes)].sort());
});

test("messages are sentences, and come with a hint", () => {
  const faulty = examples.filter(({ code, message, hint }) => code !== "JT5000" && !(message.endsWith(".") && hint));
  expect(faulty).toEqual([]);
});

test("the rendered text is as pinned", async () => {
  const text = `# Every diagnostic, as it is printed\n\n\`\`\`\n${examples.map(formatDiagnostic).join("\n\n")}\n\`\`\`\n`;
  await expect(text).toMatchFileSnapshot("rendered.md");
});

const SECTIONS = [
  ["JT1", "Input and syntax", "A file's first syntax error is the only one reported."],
  [
    "JT2",
    "Java's static rules",
    "javats refuses what javac 25 refuses, with three allowances: a public class may be in a file of any name (JT1327), an " +
      "annotation whose class is not in the input is ignored, and JT2809 is a warning, so that libraries from before " +
      "Java 21 translate.",
  ],
  ["JT3", "Valid Java that cannot be translated", ""],
  ["JT4", "Behaviour that may differ", "[semantics.md](semantics.md) explains the differences."],
  ["JT5", "Project and usage", ""],
];

const cell = (text: string): string => text.replace(/[\\|<>*_[\]]/g, "\\$&");

test("docs/diagnostics.md lists every code", async () => {
  const sections = SECTIONS.flatMap(([prefix, title, note]) => {
    const rows = examples
      .filter(({ code }) => code.startsWith(prefix))
      .map(({ code, severity, message, hint }) => `| ${code} | ${severity} | ${cell(message)} | ${cell(hint)} |`);
    return [
      `## ${title}`,
      note,
      ["| Code | Severity | Example | Hint |", "| --- | --- | --- | --- |", ...rows].join("\n"),
    ];
  });
  const introduction =
    "Every code, with an example of its message. [cli.md](cli.md#diagnostics) describes the format. This page is " +
    "written by `npx vitest run test/diagnostics -u`.";
  const page = ["# Diagnostics", introduction, ...sections].filter(Boolean).join("\n\n");
  await expect(`${page}\n`).toMatchFileSnapshot(join(root, "docs/diagnostics.md"));
});

test("a JDK method that is inherited along two paths is no clash", () => {
  expect(diagnose("abstract class A<E> extends AbstractCollection<E> implements List<E> {}")).toEqual([]);
});

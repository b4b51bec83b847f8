import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { explanationsAsComments } from "../../src/explain/as-comments.ts";
import { jlsUrl, RULES } from "../../src/explain/rules.ts";
import type { CompileOptions, Goal } from "../../src/project/compilation.ts";
import { compile } from "../../src/project/compile.ts";

const here = (path: string) => join(import.meta.dirname, path);
const JAVA = readFileSync(here("Rules.java"), "utf8");

async function translate(text: string, goal: Goal = "unformatted", options: CompileOptions = { explain: true }) {
  const { modules, diagnostics } = await compile([{ path: "Rules.java", text }], goal, {
    fragments: "convert",
    ...options,
  });
  expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return modules[0];
}

test("every rule has a trigger, at its span, and explaining changes no output", async () => {
  const { explanations, text } = await translate(JAVA);
  const places = explanations!.map(({ rule, java }) => `${rule.padEnd(28)}${JAVA.slice(...java)}\n`);
  await expect(places.join("")).toMatchFileSnapshot(here("places.txt"));
  expect(new Set(explanations!.map(({ rule }) => rule))).toEqual(new Set(Object.keys(RULES)));

  const plain = await translate(JAVA, "unformatted", {});
  expect(plain.text).toBe(text);
  expect(plain).not.toHaveProperty("links");
});

test("a rule that leaves no trace in the output is not explained", async () => {
  const { explanations } = await translate(`class Rules {
    static int sum(int[] values, Object o) {
      for (int i = 0; i < values.length; i++) values[i] = values[i] + 1;
      System.out.println("n" + Integer.valueOf(values.length));
      return o instanceof Rules ? ((Rules) o).size : 2 * 3;
    }
    int size = 1;
  }`);
  expect(explanations).toEqual([]);
});

test("links follow formatted text, and count in the Java as given", async () => {
  const java = "int a = 7;\r\nint twice(int n) {\r\n  return n   *   2;\r\n}\r\n";
  const { links, text } = await translate(java, "formatted");
  const pairs = links!.map((link) => [java.slice(...link.java), text.slice(...link.typescript)]);
  expect(pairs).toContainEqual(["n   *   2", "Math.imul(n, 2)"]);
  expect(pairs).toContainEqual(["return n   *   2;", "return Math.imul(n, 2);"]);
});

test("printed explanations are comments, whatever the Java holds", async () => {
  const module = await translate("int f(int n) {\r\n  return n * /* \u2028\u001b */\r\n 2;\r\n}");
  const printed = explanationsAsComments(module);
  expect(printed).toContain("// int multiplication wraps (JLS §15.17.1)\n");
  expect(printed).toContain("//     Rules.java:2:10  n * /* */ 2\n");
  expect(printed.replace(/^\/\/.*$/gm, "").trim()).toBe("");
});

test("docs/explanations.md lists the rules", async () => {
  const page = here("../../docs/explanations.md");
  const [opening] = readFileSync(page, "utf8").split("\n## Rules\n");
  const sections = Object.entries(RULES).map(
    ([name, { title, why, plainJavaScript, jls }]) =>
      `### ${title}\n\n\`${name}\`, [JLS §${jls}](${jlsUrl(jls)}). ${why}\n\nIn plain JavaScript: ${plainJavaScript}\n`,
  );
  await expect([`${opening}\n## Rules\n`, ...sections].join("\n")).toMatchFileSnapshot(page);
});

import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { expect, test } from "vitest";
import { formatTypeScript } from "../../src/emit/format.ts";
import { rangesAfterFormatting } from "../../src/emit/ranges.ts";
import { sourceMapOf } from "../../src/emit/source-map.ts";
import { compile } from "../../src/project/compile.ts";

const ODD = { semi: false, singleQuote: true, printWidth: 20, arrowParens: "avoid", endOfLine: "crlf" } as const;

test.each([
  ['g("a)", 0XFF, 1.50)', "g('a)', 0xff, 1.5)"],
  ["(x) => `}${{ k: x }.k} //`", "x => `}${{ k: x }.k} //`"],
  ["b * c", "b * c"],
  ["last(d)", "last(d)"],
])("the range of %s follows it through prettier", async (part, expected) => {
  const text = 'f(g("a)", 0XFF, 1.50), /* " */ (x) => `}${{ k: x }.k} //`);\n[a % b * e, a % z + b * c].h(last(d));\n';
  const span = { file: { path: "", text: "" }, start: 0, end: 0 };
  const start = text.indexOf(part);
  const formatted = await formatTypeScript(text, ODD);
  const [moved] = rangesAfterFormatting([{ start, end: start + part.length, span }], text, formatted);
  const squeezed = (code: string) => code.replace(/\s/g, "").replaceAll(",)", ")");
  expect(squeezed(formatted.slice(moved.start, moved.end))).toBe(squeezed(expected));
});

test.each([
  ["unformatted", undefined],
  ["formatted", undefined],
  ["formatted", ODD],
] as const)("%s code maps to the line and column of its Java", async (goal, prettier) => {
  const java = readFileSync(new URL("../build/fixtures/Trace.java", import.meta.url), "utf8");
  const source = { path: "Trace.java", text: java };
  const [module] = (await compile([source], goal, { sourceMaps: true }, [], async () => prettier)).modules;
  const map = new SourceMap({ ...sourceMapOf(module)!, sourceRoot: "", sourcesContent: [] });
  const javaAt = (code: string) => {
    const before = module.text.slice(0, module.text.indexOf(code)).split("\n");
    const entry = map.findEntry(before.length - 1, before.at(-1)!.length) as Record<string, number>;
    return java.split("\n")[entry.originalLine]?.slice(entry.originalColumn).slice(0, 14);
  };
  const codes = ["const second", "throw new", "new IllegalState", ".fail(", ".chain(", "return null", "defineClass("];
  expect(codes.map(javaAt)).toEqual([
    "int second = f",
    "throw new Ille",
    "new IllegalSta",
    "fail(index) //",
    "chain(index),",
    "return null;",
    undefined,
  ]);
});

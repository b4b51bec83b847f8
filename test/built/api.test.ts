import { expect, test } from "vitest";
import { check, formatDiagnostic, transpile } from "../../src/index.ts";

const valid = { path: "src/Box.java", text: "package shop; public class Box { int size() { return 1; } }" };
const invalid = { path: "Bad.java", text: "class Bad {\n  int x = missing;\n}" };

test("gives a module for each source", async () => {
  const module = { path: "shop/Box.ts", sourcePath: valid.path, text: expect.stringContaining("export class Box") };
  expect(await transpile([valid])).toEqual({ modules: [module], diagnostics: [] });
  expect(await transpile([valid], { format: false })).toEqual({ modules: [module], diagnostics: [] });
  expect(await transpile([])).toEqual({ modules: [], diagnostics: [] });
});

test("an error gives plain data and no modules", async () => {
  const { modules, diagnostics } = await transpile([valid, invalid]);
  expect(modules).toEqual([]);
  expect(diagnostics).toMatchObject([{ severity: "error", location: { file: "Bad.java", line: 2, column: 11 } }]);
  expect(JSON.parse(JSON.stringify(diagnostics))).toEqual(await check([valid, invalid]));
  expect(formatDiagnostic(diagnostics[0])).toMatch(/^Bad\.java:2:11: error JT2\d{3}: /);
});

test("a source object can be changed and passed again", async () => {
  const source = { ...invalid };
  await check([source]);
  source.text = `\n\n${source.text}`;
  expect((await check([source]))[0].location?.line).toBe(4);
});

test("refuses what is not a list of sources", async () => {
  await expect(transpile("class A {}" as never)).rejects.toThrow("Expected an array of sources");
});

test("takes prettier options, and reports an invalid one", async () => {
  const { modules } = await transpile([valid], { prettier: { semi: false, useTabs: true, parser: "css" } });
  expect(modules[0].text).toContain("\t\treturn 1\n");
  expect(await transpile([valid], { prettier: { tabWidth: "wide" } })).toMatchObject({
    modules: [],
    diagnostics: [{ code: "JT5012", message: expect.stringContaining("Invalid tabWidth value") }],
  });
});

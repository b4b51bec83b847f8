import { join } from "node:path";
import { expect, test } from "vitest";
import { writeOutput } from "../../src/build/build.ts";
import { compileOptionsOf, loadSettings } from "../../src/config/settings.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { folderWith } from "../support/folders.ts";
import { snapshotOf } from "../support/snapshot.ts";

const FILES = {
  "one/shop/Url.java": `package shop;
/**
 * A link.
 * <pre>
 *   two lines
 * </pre>
 */
public class Url extends Base implements Named {
  /* a block
     comment */
  static final String TEXT = """
      first \\
      second
      """;
  public String name() { return TEXT + Url.class.getResource("a.txt") + new URL().other(null); } // trailing
}`,
  "one/shop/Named.java":
    "package shop;\npublic interface Named { String name(); default int size(int a) { return a; } }",
  "one/a.txt": "one",
  "two/shop/URL.java": "package shop;\npublic class URL { Object other(String s) { return Url.class.getMethods(); } }",
  "two/shop/Base.java": "package shop;\npublic class Base { Url url = null; public int size(long a) { return 1; } }",
  "two/b.txt": "two",
};

async function build(files: Record<string, string>, sources: string[], output = "out", folder = folderWith(files)) {
  const { settings } = await loadSettings({ folder, config: false, overrides: { sources, output, sourceMaps: true } });
  const compilation = await compilePaths(settings!.sources, "formatted", compileOptionsOf(settings!));
  expect(compilation.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  expect((await writeOutput(compilation, { ...settings!, output: join(folder, output) })).diagnostics).toEqual([]);
  return snapshotOf(join(folder, output));
}

const mapped = (change: (path: string, text: string) => [string, string]) =>
  Object.fromEntries(Object.entries(FILES).map(([path, text]) => change(path, text)));

test("the output is the same whatever the order of the paths, their place and their line endings", async () => {
  const expected = await build(FILES, ["one", "two"]);
  expect(Object.keys(expected)).toEqual(expect.arrayContaining(["shop/Url2.ts.map", "java-resources.ts"]));
  const crlf = mapped((path, text) => [`a b/é/${path}`, text.replaceAll("\n", "\r\n")]);
  expect(await build(crlf, ["a b/é/two", "a b/é/one"], "a b/é/out")).toEqual(expected);

  // Only the maps name the source folders.
  const code = (files: object) => Object.entries(files).filter(([path]) => path.endsWith(".ts"));
  const renamed = mapped((path, text) => [path.replace("one/", "zero/"), text]);
  expect(code(await build(renamed, ["zero", "two"]))).toEqual(code(expected));
});

test("output that lies among the sources is not taken for resources", async () => {
  const folder = folderWith(FILES);
  const first = await build({}, ["one", "two"], "one/out", folder);
  expect(await build({}, ["one", "two"], "one/out", folder)).toEqual(first);
});

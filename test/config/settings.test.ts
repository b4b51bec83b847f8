import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { describe, expect, test } from "vitest";
import { excludedBy } from "../../src/config/exclusions.ts";
import { initialConfiguration } from "../../src/config/initial-configuration.ts";
import { configurationSchema, KEYS } from "../../src/config/keys.ts";
import { readConfiguration } from "../../src/config/read-configuration.ts";
import { loadSettings } from "../../src/config/settings.ts";
import { folderWith } from "../support/folders.ts";

const ROOT = join(import.meta.dirname, "../..");
const FIXTURE = join(ROOT, "test/config/fixtures/version-1.json");
const load = (text: string | Uint8Array) => loadSettings({ folder: folderWith({ "javats.config.json": text }) });

describe("reading", () => {
  test("a file of version 1", async () => {
    const root = join(FIXTURE, "..");
    const { $schema: _schema, version: _version, ...written } = JSON.parse(readFileSync(FIXTURE, "utf8"));
    const { settings, diagnostics } = await loadSettings({ config: FIXTURE });
    expect(diagnostics).toEqual([]);
    expect(settings).toMatchObject({
      ...written,
      root,
      sources: [join(root, "core/src/main/java"), join(root, "lib/rules-sources.jar")],
      output: join(root, "web/generated"),
      sourcePath: [join(root, "shared")],
    });
  });

  const saved = '\uFEFF// ours\r\n{ /* Java */ "sources": "src\\\\main",\r\n "exclude": ["a\\\\b",], }\r\n';
  test.each(["utf8", "utf16le"] as const)("a mark, comments, commas and backslashes in %s", async (encoding) => {
    const { settings } = await load(Buffer.from(saved, encoding));
    expect(settings).toMatchObject({ sources: [join(settings!.root, "src/main")], exclude: ["a/b"] });
  });

  test("the nearest file above counts, and overrides are relative to the working folder", async () => {
    const root = folderWith({
      "javats.config.json": '{ "format": false }',
      "a/javats.config.json": '{ "output": "out", "barrel": true }',
      "a/b/c.txt": "",
    });
    const folder = join(root, "a/b");
    expect((await loadSettings({ folder })).settings).toMatchObject({
      sources: [join(root, "a")],
      output: join(root, "a/out"),
      format: true,
    });
    const overrides = { output: "here", barrel: undefined };
    expect((await loadSettings({ folder, overrides })).settings).toMatchObject({
      output: join(folder, "here"),
      barrel: true,
    });
    expect((await loadSettings({ folder, config: "../.." })).settings).toMatchObject({ root, format: false });
    expect((await loadSettings({ folder, config: false })).settings).toMatchObject({ sources: [], barrel: false });
    expect((await loadSettings({ folder, config: "gone.json" })).diagnostics).toMatchObject([{ code: "JT5100" }]);
  });

  test.each([
    ['{\n  "ouput": "x"\n}', 'JT5102 2:3 Did you mean "output"?'],
    ['{ "outDir": "x" }', 'JT5102 1:3 Did you mean "output"?'],
    ['{ "excludes": [] }', 'JT5102 1:3 Did you mean "exclude"?'],
    ['{ "__proto__": {} }', "JT5102 1:3 The keys are"],
    ['{ "language": "JavaScript" }', 'JT5103 1:15 Did you mean "javascript"?'],
    ['{ "sources": ["a", 1] }', "JT5103 1:20"],
    ['{ "sources": "src\\test" }', "JT5103 1:14"],
    ['{ "sources": "src\\main" }', "JT5101 1:14 In a path"],
    ['{ "encoding": "Klingon" }', "JT5103 1:15"],
    ['{ "format": true\n  "tests": true }', "JT5101 2:3"],
    ['{ "format": true, "format": false }', "JT5104 1:19"],
    ['{ "future": 1, "version": 2 }', "JT5106 1:27"],
    ["[]", "JT5103 1:1"],
    ['{ "language": "javascript", "importStyle": "ts" }', "JT5111"],
  ])("%s is refused", async (text, expected) => {
    const { settings, diagnostics } = await load(text);
    const shown = diagnostics.map(({ code, location: at, hint }) => `${code} ${at?.line}:${at?.column} ${hint}`);
    expect([settings, shown]).toEqual([undefined, [expect.stringContaining(expected)]]);
  });
});

describe("the schema", () => {
  test("is the one that the package ships", async () => {
    await expect(`${JSON.stringify(configurationSchema(), null, 2)}\n`).toMatchFileSnapshot(
      join(ROOT, "data/config.schema.json"),
    );
  });

  test("agrees with the validator on each key with each kind of value", () => {
    const isValid = new Ajv().compile(configurationSchema());
    const values = [
      null,
      true,
      0,
      1,
      2,
      "",
      "js",
      "javascript",
      "a/b",
      "a\tb",
      "JT4001",
      [],
      [""],
      ["a"],
      ["JT4001"],
      [1],
      {},
      { a: 1 },
    ];
    // No schema can list the encodings, whose names ignore case, or the runtime's exports.
    const keys = [...Object.keys(KEYS), "other"].filter((key) => key !== "encoding" && key !== "vendorRuntime");
    const disagreements = keys
      .flatMap((key) => values.map((value) => ({ [key]: value })))
      .filter((configuration) => {
        let isRead = true;
        readConfiguration({ path: "c.json", text: JSON.stringify(configuration) }, () => (isRead = false));
        return isRead !== isValid(configuration);
      });
    expect(disagreements).toEqual([]);
    expect(isValid(JSON.parse(readFileSync(FIXTURE, "utf8")))).toBe(true);
  });

  test("has no key that the manual lacks", () => {
    const manual = readFileSync(join(ROOT, "docs/configuration.md"), "utf8");
    expect(Object.keys(KEYS).filter((key) => !manual.includes(`| \`${key}\` |`))).toEqual([]);
  });
});

test.each([
  [["legacy"], ["src/legacy/A.java", "legacy/b/A.java", "../x/legacy/A.java"], ["src/legacyA.java"]],
  [["src/old/"], ["src/old/A.java"], ["a/src/old/A.java"]],
  [["./src/*.java"], ["src/A.java"], ["src/a/A.java"]],
  [["/old"], ["old/A.java"], ["src/old/A.java"]],
  [["../x/**/*{Dao,Servlet}.java"], ["../x/a/UserDao.java"], ["x/UserDao.java"]],
  [["**/web/**", "!Keep.java"], ["a/web/A.java"], ["a/web/Keep.java"]],
])("the globs %j", (globs, excluded, kept) => {
  const isExcluded = excludedBy({ root: ROOT, globs });
  expect([...excluded, ...kept].filter((path) => isExcluded(join(ROOT, path)))).toEqual(excluded);
});

describe("init", () => {
  const latin = "<project.build.sourceEncoding>latin1</project.build.sourceEncoding>";
  test.each<[string, Record<string, string>, object | undefined]>([
    [
      "Maven modules",
      {
        "pom.xml": latin,
        "a/pom.xml": "",
        "a/src/main/java/A.java": "",
        "a/src/test/java/T.java": "",
        "a/target/G.java": "",
        "b/c/src/main/java/C.java": "",
      },
      { sources: ["a/src/main/java", "b/c/src/main/java"], encoding: "ISO-8859-1" },
    ],
    [
      "Gradle with folders of its own",
      { "settings.gradle": "", "a/build.gradle": "sourceSets.main.java.srcDirs = ['code']", "a/code/A.java": "" },
      { sources: ["a"], tests: false },
    ],
    ["a src folder", { "src/shop/A.java": "", "README.md": "" }, { sources: ["src"], tests: false }],
    ["loose files", { "A.java": "", "src/B.java": "" }, { sources: ["."], tests: false }],
    ["only tests", { "pom.xml": "", "src/test/java/T.java": "" }, undefined],
  ])("%s", (_name, files, expected) => {
    const common = { $schema: "./node_modules/javats/data/config.schema.json", version: 1, output: "generated" };
    expect(initialConfiguration(folderWith(files), {})).toEqual(expected && { ...common, ...expected });
  });
});

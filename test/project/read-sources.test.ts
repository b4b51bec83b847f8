import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { Zip, ZipDeflate, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { MAX_UNPACKED_BYTES, openArchive } from "../../src/project/archive.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { openFolder } from "../../src/project/file-tree.ts";
import { discoverLayout } from "../../src/project/layout.ts";
import { readSources } from "../../src/project/read-sources.ts";
import { folderWith } from "../support/folders.ts";

const hex = (digits) => Buffer.from(digits, "hex");
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const zipOf = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), { level }),
  );

function read(files, path = Object.keys(files)[0], encoding = undefined) {
  const folder = folderWith(files);
  const codes = [];
  const sources = readSources([join(folder, path)], ({ code }) => codes.push(code), encoding);
  const paths = sources.map((source) => relative(folder, source.path).replaceAll("\\", "/"));
  return { codes, paths, texts: sources.map(({ text }) => text) };
}

describe("saved forms", () => {
  const CLEAN = `/**\n * Le café, “à 5 €”.\n */\npublic class Café {\n\t// one\n\n\t/* two\n\t   three */\n\tString thé = """\n\t\ta\\\n\t\tb\n\t\t""";\n\tboolean f() { return thé == "x"; }\n}\n`;
  const cp1252 = Buffer.from(CLEAN.replace("“", "\x93").replace("”", "\x94").replace("€", "\x80"), "latin1");

  async function translated(content, path = "Café.java") {
    const { modules, diagnostics } = await compilePaths([join(folderWith({ [path]: content }), path)], "unformatted");
    const shown = diagnostics.map((each) => formatDiagnostic(each).replace(/^.*\.java:/, ""));
    return { modules: modules.map(({ path, text, javaLines }) => ({ path, text, javaLines })), shown };
  }

  test("each gives the clean file's module, lines and diagnostics", async () => {
    const clean = await translated(CLEAN);
    expect(clean.modules[0].path).toBe("Café.ts");
    expect(clean.shown).toEqual([
      expect.stringMatching(/^13:\d+: warning JT4001.*\n {2}13 \| \tboolean.*\n {5}\| \t +\^/),
    ]);
    const forms = [
      `\uFEFF${CLEAN}`,
      Buffer.from(`\uFEFF${CLEAN}`, "utf16le"),
      Buffer.from(CLEAN, "utf16le"),
      utf16be(`\uFEFF${CLEAN}`),
      utf16be(CLEAN),
      CLEAN.replaceAll("\n", "\r\n"),
      CLEAN.replaceAll("\n", "\r"),
      `${CLEAN}\x1A`,
      `${CLEAN}\x1A\x1A\r\n`,
    ];
    for (const form of forms) expect(await translated(form)).toEqual(clean);
    for (const path of ["Café.java".normalize("NFD"), "my 100% #1/Café.java"]) {
      expect(await translated(CLEAN, path)).toEqual(clean);
    }
    expect((await translated(CLEAN, "my 100% #1.java")).modules[0].path).toBe("Café.ts");
    expect(await translated(cp1252)).toEqual({
      modules: clean.modules,
      shown: [expect.stringMatching(/^2:10: warning JT1101/), ...clean.shown],
    });
  }, 60_000);

  // As JDK 25 decodes them.
  test.each([
    ["Shift_JIS", "93fab18160835c", "日ｱ\u301Cソ"],
    ["sjis", "93fa81", "\uFFFD"],
    ["MS932", "93fa81608740", "日\uFF5E①"],
    ["EUC-JP", "8fb0a1a1c1", "丂\u301C"],
    ["GBK", "d6d0a892", "中\u2641"],
    ["GB2312", "a1a4", "\u30FB"],
    ["Big5", "a4a4a145", "中\u2022"],
    ["EUC-KR", "c7d1", "한"],
    ["ISO-8859-1", "80e9", "\x80é"],
    ["Cp1252", "80e9", "€é"],
    ["Cp1252", "81", "\uFFFD"],
    ["ISO8859_9", "80fd", "\x80ı"],
    ["US-ASCII", "e9", "\uFFFD"],
    ["UTF8", "e9", "\uFFFD"],
    ["UTF8", "efbfbd41", "\uFFFDA"],
    ["Cp037", "c1", "A"],
    ["GBK", "efbbbfc3a9", "é"],
  ])("%s decodes %s", (encoding, bytes, text) => {
    const { texts, codes } = read({ "A.java": hex(bytes) }, "A.java", encoding);
    expect([texts, codes]).toEqual(text === "\uFFFD" ? [[], ["JT1110"]] : [[text], []]);
  });

  test.each([
    ["pom.xml", "<properties><project.build.sourceEncoding>GBK</project.build.sourceEncoding></properties>"],
    [
      "pom.xml",
      "<e>GBK</e><plugin>maven-compiler-plugin<!-- <encoding>Big5</encoding> --><encoding>${e}</encoding></plugin>",
    ],
    ["build.gradle", "// options.encoding = 'Big5'\ncompileJava.options.encoding = 'GBK'"],
    ["build.gradle.kts", 'tasks.withType<JavaCompile> { options.encoding = "GBK" }'],
  ])("the encoding in %s holds for its modules, from any path into them", (name, text) => {
    const files = { [name]: text, "core/pom.xml": "", "core/src/main/java/A.java": hex("d6d0") };
    for (const path of [".", "core", "core/src/main/java/A.java"]) expect(read(files, path).texts).toEqual(["中"]);
    expect(read(files, ".", "latin1").texts).toEqual(["ÖÐ"]);
    expect(read({ [name]: text, "notes/A.java": "中" }, "notes").texts).toEqual(["中"]);
    expect(read({ ...files, [name]: text.replace("GBK", "UTF-9") }, ".").codes).toContain("JT1111");
  });

  test("UTF-8 bytes go before a Latin-1 property only where a parent POM could override it", () => {
    const property = "<project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>";
    const plugin = "<plugin>maven-compiler-plugin<encoding>ISO-8859-1</encoding></plugin>";
    const parent = "<parent><artifactId>base</artifactId></parent>";
    const outcome = (pom, bytes) => {
      const { texts, codes } = read({ "pom.xml": pom, "src/main/java/A.java": hex(bytes) }, ".");
      return [...texts, ...codes];
    };
    expect(outcome(parent + property, "c3a9")).toEqual(["é", "JT1115"]);
    expect(outcome(parent + property, "e9")).toEqual(["é"]);
    expect(outcome(parent + property, "41")).toEqual(["A"]);
    expect(outcome(property, "c3a9")).toEqual(["Ã©"]);
    expect(outcome(parent + plugin, "c3a9")).toEqual(["Ã©"]);
  });
});

describe("layouts", () => {
  const empty = (names) =>
    Object.fromEntries(
      names
        .trim()
        .split(/\s+/)
        .map((name) => [name, ""]),
    );
  const project = {
    ...empty(`pom.xml Stray.java a/pom.xml a/src/main/java/build/A.java a/src/main/resources/a.txt a/src/test/java/T.java
      a/src/test/resources/x/src/main/java/Fixture.java a/target/generated-sources/G.java b/src/main/java/B.java
      b/build/tmp/src/main/java/Copy.java buildSrc/src/main/java/Plugin.java c/java/C.java c/other/O.java
      d/code/D.java d/tests/U.java e/pom.xml e/src/E.java e/target/G.java`),
    "c/build.gradle": "sourceSets {\n  main {\n    java {\n      srcDirs = ['java']\n } } }",
    "d/pom.xml": "<sourceDirectory>${basedir}/code</sourceDirectory><testSourceDirectory>tests</testSourceDirectory>",
  };
  const main = [
    "a/src/main/java/build/A.java",
    "b/src/main/java/B.java",
    "c/java/C.java",
    "d/code/D.java",
    "e/src/E.java",
  ];

  test("a project's files are sorted into main, test and resources", () => {
    const layout = discoverLayout(openFolder(folderWith(project)));
    expect(layout).toEqual({
      mainSources: main.map((file) => ({ file, module: file.slice(0, 2) })),
      testSources: [
        { file: "a/src/test/java/T.java", module: "a/" },
        { file: "d/tests/U.java", module: "d/" },
      ],
      mainResourceFolders: ["a/src/main/resources/"],
      testResourceFolders: ["a/src/test/resources/"],
    });
  });

  test("a project, its src folder and its zip give the main sources; a plain folder gives all", () => {
    expect(read(project, ".").paths).toEqual(main);
    expect(read(project, "a/src").paths).toEqual([main[0]]);
    expect(read(project, "a/src/test/java").paths).toEqual(["a/src/test/java/T.java"]);
    expect(read({ "p.zip": zipOf(project) }).paths).toEqual(main.map((file) => `p.zip!/${file}`));
    expect(read(empty("build/A.java target/B.java test/C.java"), ".").paths).toHaveLength(3);
  });
});

describe("jars", () => {
  const source = { "p/A.java": "package p; public class A { /* some text */ }" };

  test("give their base classes, and no entry's name reaches an output path", async () => {
    const jar = zipOf({
      ...source,
      "module-info.java": "module p { exports p; }",
      "p/package-info.java": "/** Text. */ package p;",
      "META-INF/versions/11/p/A.java": "package p; public class A {}",
      "__MACOSX/p/._A.java": "\0\0\0\0\0",
      "../../B.java": "class B {}",
      "/tmp/C.java": "class C {}",
      "C:\\..\\D.java": "class D {}",
      "../notes.txt": "hello",
    });
    const path = join(folderWith({ "a b.jar": jar }), "a b.jar");
    const { modules, diagnostics } = await compilePaths([path, path], "unformatted");
    expect([modules.map((module) => module.path).sort(), diagnostics]).toEqual([
      ["B.ts", "C.ts", "D.ts", "p/A.ts"],
      [],
    ]);
    expect(String(openArchive(path).read("notes.txt"))).toBe("hello");
  }, 60_000);

  test("may be stored, streamed, or behind a launch script", () => {
    const chunks = [];
    const zip = new Zip((_, chunk) => chunks.push(chunk));
    const entry = new ZipDeflate("p/A.java");
    zip.add(entry);
    entry.push(Buffer.from(source["p/A.java"]), true);
    zip.end();
    for (const jar of [
      zipOf(source, 0),
      Buffer.concat(chunks),
      Buffer.concat([Buffer.from("#!/bin/sh\n"), zipOf(source)]),
    ]) {
      expect(read({ "a.jar": jar }).texts).toEqual(Object.values(source));
    }
  });

  test("are refused if damaged or without sources", () => {
    const changed = (jar, offset) => jar.map((byte, index) => (index === offset ? byte ^ 1 : byte));
    const jar = zipOf(source);
    const damaged = [
      "",
      "<html>",
      jar.subarray(0, -30),
      changed(jar, 50),
      changed(zipOf(source, 0), 50),
      changed(jar, jar.length - 10),
    ];
    for (const bytes of damaged) expect(read({ "a.jar": bytes }).codes).toEqual(["JT1112"]);
    expect(read({ "a.jar": zipOf({ "p/A.class": "" }) }).codes).toEqual(["JT1114"]);
    expect(read({ "a.jar": zipOf({ "notes.txt": "" }) }).codes).toEqual(["JT5004"]);
  });

  test("stop at the limit, whatever size they claim", () => {
    const jar = zipOf({ "A.java": " ".repeat(6000), "B.java": " ".repeat(6000) });
    const path = join(folderWith(), "a.jar");
    writeFileSync(path, jar);
    const honest = openArchive(path, 10_000);
    expect(honest.read("A.java")).toHaveLength(6000);
    expect(() => honest.read("B.java")).toThrow("more than the limit");

    // Stored, then marked as deflated, so it claims the size that it has when packed.
    const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), { finishFlush: constants.Z_FULL_FLUSH });
    const bomb = zipOf({ "A.java": Buffer.concat(Array(MAX_UNPACKED_BYTES / 2 ** 20 + 2).fill(megabyte)) }, 0);
    bomb.writeUInt16LE(8, bomb.lastIndexOf("PK\x01\x02") + 10);
    expect(read({ "a.jar": bomb }).codes).toEqual(["JT1113"]);
  }, 60_000);
});

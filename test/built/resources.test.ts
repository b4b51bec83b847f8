import { truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { MAX_RESOURCE_BYTES, readResources } from "../../src/project/read-resources.ts";
import { folderWith } from "../support/folders.ts";

const READER = 'package p; class A { Object f() { return A.class.getResourceAsStream("a.txt"); } }';
const PROJECT = {
  "src/main/java/p/A.java": READER,
  "src/main/resources/p/a.txt": "main",
  "src/test/java/p/B.java": "package p; class B {}",
  "src/test/resources/p/a.txt": "test",
};

async function outputOf(paths: string[], options = {}) {
  const { modules, diagnostics } = await compilePaths(paths, "unformatted", options);
  return {
    codes: diagnostics.map(({ code }) => code),
    texts: Object.fromEntries(modules.map(({ path, text }) => [path, text])),
  };
}

test("test resources are kept apart from what ships", async () => {
  const root = folderWith(PROJECT);
  const testSource = join(root, "src/test/java/p/B.java");
  const { texts } = await outputOf([root, testSource], { testSources: [testSource] });
  expect(texts["java-resources.ts"]).toContain('["p/a.txt", "main"]');
  expect(texts["java-test-resources.ts"]).toContain('["p/a.txt", "test"]');
  expect(texts["p/A.ts"]).toContain('import "../java-resources.js";');
  expect(texts["p/A.ts"]).not.toContain("java-test-resources");
  expect(texts["p/B.ts"]).toContain('import "../java-test-resources.js";');
});

test("a file in a project has the project's resources", async () => {
  const { codes, texts } = await outputOf([join(folderWith(PROJECT), "src/main/java/p/A.java")]);
  expect(codes).toEqual([]);
  expect(Object.keys(texts)).toEqual(["p/A.ts", "java-resources.ts"]);
  expect(texts["java-resources.ts"]).toContain('"main"');
});

test("a program without a lookup gets no resources", async () => {
  const { texts } = await outputOf([folderWith({ ...PROJECT, "src/main/java/p/A.java": "package p; class A {}" })]);
  expect(Object.keys(texts)).toEqual(["p/A.ts"]);
});

test("the neighbours of a lone file stay out, with a warning", async () => {
  const { codes, texts } = await outputOf([join(folderWith({ "A.java": READER, "a.txt": "private" }), "A.java")]);
  expect(codes).toEqual(["JT4540"]);
  expect(texts["java-resources.ts"]).not.toContain("private");
});

test("earlier output is no resource, and too much is refused", () => {
  const root = folderWith({ "A.java": READER, "a.txt": "a", "out/A.ts": "" });
  const codes: string[] = [];
  const read = () => readResources([root], ({ code }) => void codes.push(code), join(root, "out"));
  expect([...read()!.main.keys()]).toEqual(["a.txt"]);
  truncateSync(join(root, "a.txt"), MAX_RESOURCE_BYTES + 1);
  read();
  expect(codes).toEqual(["JT5530"]);
});

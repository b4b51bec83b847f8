import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { compile } from "../../src/project/compile.ts";

const summary = ({ diagnostics }) => diagnostics.map(({ code, location }) => `${code}:${location?.line}`);
const diagnose = async (...lines) =>
  summary(await compile([{ path: "A.java", text: lines.join("\n") }], "diagnostics"));

test("what is not expanded is refused at its line", async () => {
  expect(
    await diagnose(
      "import lombok.*; import lombok.experimental.*;",
      "@SuperBuilder",
      "@lombok.extern.java.Log",
      "@EqualsAndHashCode(cacheStrategy = EqualsAndHashCode.CacheStrategy.LAZY)",
      '@Builder(builderMethodName = "two words") class A {',
      "  @Builder.ObtainVia int a;",
      "  @Singular java.util.ArrayList<String> items;",
      "  @Singular java.util.List<String> news;",
      "  @Getter(lazy = true) int b;",
      "  @Builder.Default int c;",
      "  void f() { @Cleanup var in = System.in; }",
      "  @Data enum E {}",
      "}",
    ),
  ).toEqual([3101, 3101, 3102, 3103, 3101, 3102, 3103, 3103, 3103, 3101, 3103].map((code, i) => `JT${code}:${i + 2}`));
});

test("an error in a generated member is at its annotation", async () => {
  const errors = await diagnose("import lombok.*;", "class A {", "  @With int a;", "}");
  expect(errors).toEqual([expect.stringMatching(/^JT2\d+:3$/)]);
});

test("Java's rules still hold round the expansion", async () => {
  const errors = await diagnose(
    "import lombok.*;",
    "class A {",
    "  @SneakyThrows(java.io.IOException.class) void f() { throw new Exception(); }",
    "  void g() { val n = 1; n = 2; }",
    "}",
  );
  expect(errors.map((error) => error.split(":")[1])).toEqual(["3", "4"]);
});

test("a paste needs no imports, but another library's annotation is left alone", async () => {
  const paste = "@Data class A { int n; int f() { return getN(); } }";
  expect(await diagnose(paste)).toEqual([]);
  expect(await diagnose("import other.Data;", paste)).toHaveLength(1);
  expect(await diagnose("@interface Data {}", paste)).toHaveLength(1);
});

test("lombok.config is refused where it would change the code", async () => {
  const root = mkdtempSync(join(tmpdir(), "javats-lombok-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "src"));
  writeFileSync(join(root, "src/A.java"), "@lombok.Data class A {}");
  writeFileSync(
    join(root, "lombok.config"),
    "# Chained\r\nlombok.addLombokGeneratedAnnotation = true\r\nlombok.accessors.chain = true\r\n",
  );
  const withNearer = async (text) => {
    writeFileSync(join(root, "src/lombok.config"), text);
    return summary(await compilePaths([root], "diagnostics"));
  };
  expect(await withNearer("")).toEqual(["JT3104:3"]);
  expect(await withNearer("config.stopBubbling = true")).toEqual([]);
  expect(await withNearer("lombok.accessors.chain = false")).toEqual([]);
  expect(await withNearer("clear lombok.accessors.chain")).toEqual([]);
});

test("a fragment can use val, and its class shows in no name", async () => {
  const text = "@Value class P { int n; }\nval p = new P(1);\nint f() { return p.getN(); }\nf();";
  const { modules } = await compile([{ path: "paste.java", text }], "unformatted", { fragments: "convert" });
  expect(modules[0].text).toContain("`P(n=${");
});

test("a source and the source path can both log", async () => {
  const file = (name, members) => ({
    path: `${name}.java`,
    text: `@lombok.extern.slf4j.Slf4j @lombok.Data class ${name} { ${members} }`,
  });
  const sourcePathFiles = [file("B", "int n;")];
  const result = await compile([file("A", 'void f(B b) { log.info("{}", b.getN()); }')], "unformatted", {
    sourcePathFiles,
  });
  expect(summary(result)).toEqual([]);
  expect(result.modules.filter(({ path }) => path === "org/slf4j/Logger.ts")).toHaveLength(1);
});

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { typeErrors, typeEscapes, writeProject } from "../../scripts/support/typecheck-output.ts";
import type { CompiledModule } from "../../src/project/compilation.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { stageModules } from "../../src/project/stage-program.ts";
import { fileOf } from "../../src/project/staged-modules.ts";
import { folderWith } from "../support/folders.ts";
import { expectGolden } from "../support/golden.ts";

const SUITES = join(ROOT, "test/suites");
let recorded: readonly CompiledModule[];

beforeAll(async () => {
  const { modules, diagnostics } = await compilePaths([SUITES], "unformatted", { tests: "include" });
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  recorded = modules;
});

async function transcriptOf(modules: readonly CompiledModule[]) {
  const folder = folderWith({ "node_modules/vitest/package.json": '{ "type": "module", "exports": "./index.js" }' });
  cpSync(join(SUITES, "vitest-stand-in.js"), join(folder, "node_modules/vitest/index.js"));
  await stageModules(folder, modules);
  const imports = modules.filter(({ isTest }) => isTest).map(({ path }) => `import "./${fileOf(path)}";`);
  writeFileSync(join(folder, "all.js"), `${imports.join("")}import { runAll } from "vitest"; runAll();`);
  return execFileSync(process.execPath, ["all.js"], { cwd: folder, encoding: "utf8" });
}

test("suites run as JUnit runs them", async () => {
  expect(await transcriptOf(recorded)).toBe(readFileSync(join(SUITES, "junit.out"), "utf8"));
});

test("suites pass tsc --strict with Vitest's own types", async () => {
  const folder = folderWith();
  writeProject(folder, recorded);
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  // Vitest's declarations need Node's and the DOM's.
  const configuration = JSON.parse(readFileSync(join(folder, "tsconfig.json"), "utf8"));
  configuration.compilerOptions.skipLibCheck = true;
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(configuration));
  expect([...(await typeErrors(folder)), ...typeEscapes(recorded)]).toEqual([]);
});

test("a test that needs what javats lacks fails, and says so beforehand", async () => {
  const text = `
    import org.junit.jupiter.api.*;
    import org.junit.jupiter.params.*;
    import org.junit.jupiter.params.provider.*;
    @org.junit.jupiter.api.extension.ExtendWith(org.mockito.junit.jupiter.MockitoExtension.class)
    class ATest { @Test void mocked() {} }
    class BTest {
      @Test void injected(StringBuilder text) {}
      @ParameterizedTest @MethodSource("absent") void listed(int n) {}
      @Test void swallows() { try { new Missing().run(); } finally { return; } }
      @Test void assumes() { try { new Missing().run(); } finally { Assumptions.assumeTrue(false); } }
      @Test void plain() {}
    }
    public class Tests {
      @org.junit.runner.RunWith(org.junit.experimental.theories.Theories.class)
      public static class Theory { @org.junit.Test public void holds() {} }
    }`;
  const { modules, diagnostics } = await compilePaths([folderWith({ "Tests.java": text })], "unformatted", {
    keepGoing: true,
  });
  const own = diagnostics.filter(({ code }) => code.startsWith("JT351"));
  expect(own.map(({ code, location }) => `${location?.line} ${code}`)).toEqual([
    "5 JT3510",
    "8 JT3510",
    "9 JT3511",
    "15 JT3510",
  ]);
  expect((await transcriptOf(modules)).trim().split("\n").sort()).toEqual([
    "failed ATest#mocked()",
    "failed BTest#assumes()",
    "failed BTest#injected(StringBuilder)",
    "failed BTest#listed(int)",
    "failed BTest#swallows()",
    "failed Tests$Theory#holds",
    "passed BTest#plain()",
  ]);
});

test("a test class that another imports registers its tests once", async () => {
  const folder = folderWith({
    "A.java": "class A { @org.junit.jupiter.api.Test void one() {} }",
    "B.java": "class B extends A {}",
  });
  const { modules } = await compilePaths([folder], "unformatted");
  expect(modules.map(({ path }) => path)).toEqual(["A.ts", "A.test.ts", "B.test.ts"]);
  expect(await transcriptOf(modules)).toBe("passed A#one()\npassed B#one()\n");
});

test("the look of a test file", () =>
  expectGolden(
    "suites",
    `
    import static org.junit.jupiter.api.Assertions.*;
    import java.util.*;
    import org.junit.jupiter.api.*;
    import org.junit.jupiter.params.*;
    import org.junit.jupiter.params.provider.*;

    class StackTest {
      private Deque<String> stack = new ArrayDeque<>();

      @BeforeEach void fill() { stack.push("a"); }

      // The last in is the first out.
      @Test void pops() { assertEquals("a", stack.pop()); }

      /** Needs no instance. */
      static class Sums {
        @ParameterizedTest @CsvSource({"1, 2", "2, 4"})
        void doubles(int n, int twice) { assertEquals(twice, n + n); }
      }
    }`,
  ));

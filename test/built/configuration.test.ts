import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { folderWith } from "../support/folders.ts";

const javats = (cwd: string, ...args: string[]) =>
  runProcess(process.execPath, [join(ROOT, "bin/javats.js"), ...args], { cwd });

test("init writes a file that build and run use from any folder under it, and keeps one that exists", async () => {
  const root = folderWith({
    "pom.xml": "",
    "app/src/main/java/Main.java":
      "public class Main { public static void main(String[] a) { System.out.println(core.One.get()); } }",
    "core/src/main/java/core/One.java": "package core; public class One { public static int get() { return 1; } }",
    "core/src/test/java/core/OneTest.java": "broken",
  });
  const file = join(root, "javats.config.json");
  writeFileSync(file, "mine");
  expect(await javats(root, "init")).toMatchObject({ status: 1, stderr: expect.stringContaining("JT5107") });
  expect(readFileSync(file, "utf8")).toBe("mine");
  expect(await javats(root, "check")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^javats.config.json:1:1: error JT5101/),
  });
  expect((await javats(root, "init", "--force")).status).toBe(0);

  const inner = join(root, "core");
  const [built, ran, partial] = await Promise.all([
    javats(inner, "build", "--no-format", "--import-style", "ts"),
    javats(inner, "run"),
    javats(inner, "build", "src/main/java"),
  ]);
  expect([built.status, ran.stdout, partial.status]).toEqual([0, "1\n", 2]);
  expect(readFileSync(join(root, "generated/Main.ts"), "utf8")).toContain('from "./core/One.ts"');
  expect(existsSync(join(inner, "generated"))).toBe(false);
});

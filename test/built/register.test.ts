import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { checkedOptions } from "../../src/plugin/check-options.ts";
import { impliedSources } from "../../src/plugin/implied-sources.ts";
import { node } from "../support/applications.ts";
import { folderWith } from "../support/folders.ts";

const REGISTER = ["--import", pathToFileURL(join(ROOT, "dist/lib/register.js")).href];

const PROGRAM = {
  "app/Main.java": `package app;

import app.text.Greeter;

public class Main {
    public static void main(String[] args) {
        System.out.println(Greeter.greet(args[0]));
        Greeter.greet("");
    }
}`,
  "app/text/Greeter.java": `package app.text;

public class Greeter {
    public static String greet(String name) {
        if (name.isEmpty())
            throw new IllegalStateException("no name");
        return "Hello, " + name;
    }

    public static String code() {
        return """
            // not a module
            import "./Greeter.js";
            """;
    }
}`,
};

test("Node runs a Java file with the rest of its package root", () => {
  expect(node(folderWith(PROGRAM), ...REGISTER, "app/Main.java", "Ada")).toEqual({
    status: 1,
    stdout: "Hello, Ada\n",
    stderr:
      'Exception in thread "main" java.lang.IllegalStateException: no name\n' +
      "\tat app.text.Greeter.greet(Greeter.java:6)\n\tat app.Main.main(Main.java:8)\n",
  });
});

test("Node imports Java and its mappings, with Java lines in both kinds of trace and in errors", () => {
  const folder = folderWith({
    ...PROGRAM,
    "javats.config.json": JSON.stringify({
      exclude: ["app/Main.java"],
      output: "out/java",
      mappings: { "app.Clock#now": "./web/clock.mjs" },
    }),
    "app/Clock.java": "package app; public class Clock { public static native int now(); }",
    "web/clock.mjs": "export const now = () => 1234;",
    "main.mjs": `import { Greeter } from "./app/text/Greeter.java";
      import { Clock } from "./app/Clock.java";
      console.log(Clock.now(), Greeter.code());
      try { Greeter.greet(""); } catch (error) { console.log(error.stack); error.printStackTrace(); }
      try { Greeter.greet(""); } catch (error) { error.printStackTrace(); }
      await import("./app/Main.java").catch((error) => console.log(error.message));`,
  });
  const { stdout, stderr } = node(folder, ...REGISTER, "main.mjs");
  expect(stdout).toMatch(
    /^1234 .*\nimport "\.\/Greeter\.js";\n[^]*at .*Greeter\.java:6:\d+[^]*error JT5180: app.Main\.java is imported/,
  );
  expect(stderr.match(/Greeter\.greet\(Greeter\.java:6\)/g)).toHaveLength(2);
});

test("Node reports bad Java at its line, with no stack", () => {
  const folder = folderWith({ "Main.java": "class Main {\n  int i = ;\n}" });
  const { status, stderr } = node(folder, ...REGISTER, "Main.java");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Main\.java:2:\d+: error JT1201: .*\n.*int i = ;\n.*\^\n.*hint.*\n$/);
});

test("a file's place implies its unit", () => {
  const folder = folderWith({
    "m/src/main/java/a/A.java": "package a;",
    "m/src/test/java/a/B.java": "package a;",
    "loose/a/b/C.java": "/* package x; */\n// package y;\npackage a . b;",
    "loose/moved/D.java": "package a;",
  });
  const implied = (file) => impliedSources(join(folder, file));
  const [main, tests] = [join(folder, "m/src/main/java"), join(folder, "m/src/test/java")];
  expect(implied("m/src/main/java/a/A.java")).toEqual({ sources: [main], tests: false });
  expect(implied("m/src/test/java/a/B.java")).toEqual({ sources: [main, tests], tests: true });
  expect(implied("loose/a/b/C.java").sources).toEqual([join(folder, "loose")]);
  expect(implied("loose/moved/D.java").sources).toEqual([join(folder, "loose/moved")]);
});

test("wrong options of the plugin are refused", () => {
  expect(() => checkedOptions({ source: "java" })).toThrow('no option "source". Did you mean "sources"?');
  expect(() => checkedOptions({ exclude: "old" })).toThrow('"exclude" must be a list of globs');
});

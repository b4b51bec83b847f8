import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../src/project/compile.ts";
import { root } from "../support/jdk.ts";

const folder = join(root, "test/rejected");

test.each(readdirSync(folder).filter((name) => name.endsWith(".java")))(
  "%s is refused at its marked lines alone",
  async (path) => {
    const text = readFileSync(join(folder, path), "utf8");
    const marked = text.split("\n").flatMap((line, index) => (/\/\/ error\b/.test(line) ? index + 1 : []));
    const { diagnostics } = await compile([{ path, text }], "diagnostics");
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(marked).not.toEqual([]);
    expect([...new Set(errors.map(({ location }) => location?.line))]).toEqual(marked);
    for (const { code } of errors) expect(code).toMatch(/^JT[12]/);
  },
);

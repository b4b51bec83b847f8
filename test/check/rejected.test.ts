import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { locateDiagnostics } from "../../src/diagnostics/locate.ts";
import { root } from "../support/jdk.ts";
import { checkFiles } from "./support.ts";

const folder = join(root, "test/rejected");

test.each(readdirSync(folder).filter((name) => name.endsWith(".java")))(
  "%s is refused at its marked lines alone",
  (path) => {
    const text = readFileSync(join(folder, path), "utf8");
    const marked = text.split("\n").flatMap((line, index) => (/\/\/ error\b/.test(line) ? index + 1 : []));
    const { diagnostics } = checkFiles(text);
    const errors = locateDiagnostics(diagnostics).filter(({ severity }) => severity === "error");
    expect(marked).not.toEqual([]);
    expect([...new Set(errors.map(({ location }) => location?.line))]).toEqual(marked);
  },
);

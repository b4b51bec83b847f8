import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { formatDiagnostic, transpile } from "../../src/index.ts";

/**
 * Translates the Java, and compares with test/golden/NAME.md: the Java above its diagnostics and TypeScript.
 * `npx vitest run -u` rewrites the file. It needs the runtime's manifest, so its tests belong in test/built.
 */
export async function expectGolden(name: string, java: string | Record<string, string>): Promise<void> {
  const files = typeof java === "string" ? { [fileNameOf(java)]: java } : java;
  const sources = Object.entries(files).map(([path, text]) => ({ path, text: dedent(text) }));
  const { modules, diagnostics } = await transpile(sources);
  const sections = [
    ...sources.map(({ path, text }) => fenced(`java ${path}`, text)),
    ...diagnostics.map((diagnostic) => fenced("text", formatDiagnostic(diagnostic))),
    ...modules.map(({ path, text }) => fenced(`ts ${path}`, text)),
  ];
  await expect(sections.join("\n")).toMatchFileSnapshot(join(ROOT, "test/golden", `${name}.md`));
}

function fileNameOf(java: string): string {
  return `${/\b(?:class|interface|enum|record) ([A-Z]\w*)/.exec(java)?.[1] ?? "Main"}.java`;
}

function fenced(label: string, text: string): string {
  return `\`\`\`${label}\n${text.trimEnd()}\n\`\`\`\n`;
}

/** Removes the indentation of the test that holds the text. */
function dedent(text: string): string {
  const margins = Array.from(text.matchAll(/\n( *)\S/g), (match) => match[1].length);
  return margins.length === 0 ? text : text.replaceAll(`\n${" ".repeat(Math.min(...margins))}`, "\n").trim();
}

/** A Java file beside its translation, with the reasons for how that looks. */
import { jlsUrl, type RuleName, RULES } from "../../explain/rules.ts";
import type { CompiledModule } from "../../project/compilation.ts";
import { lineAndColumn } from "../../syntax/lines.ts";
import type { SourceFile } from "../../syntax/source.ts";
import { colouredLines, escapeHtml } from "./code.ts";

export interface SourcePair {
  readonly java: SourceFile;
  readonly module: CompiledModule;
}

function addTo<Key>(map: Map<Key, Set<number>>, key: Key, line: number): void {
  map.set(key, (map.get(key) ?? new Set<number>()).add(line));
}

/** For each line of the TypeScript, the lines of the Java that it comes from. */
function linkedLines({ java, module }: SourcePair): Map<number, Set<number>> {
  const linesOf = (file: SourceFile, [start, end]: readonly [number, number]): number[] =>
    [start, Math.max(start, end - 1)].map((offset) => lineAndColumn(file, offset).line);
  const links = new Map<number, Set<number>>();
  for (const link of module.links ?? []) {
    const [javaFirst, javaLast] = linesOf(java, link.java);
    const [first, last] = linesOf(module, link.typescript);
    addTo(links, first, javaFirst);
    addTo(links, last, javaLast);
    // The inner lines of a longer construct have links of their own.
    if (javaFirst === javaLast) for (let line = first + 1; line < last; line++) addTo(links, line, javaFirst);
  }
  return links;
}

function pane(label: string, path: string, text: string, attributesOf: (line: number) => string): string {
  const lines = colouredLines(text).map((html, index) => `<li ${attributesOf(index + 1)}><code>${html}</code></li>`);
  return `<div class="pane"><h4>${label} <span>${escapeHtml(path)}</span></h4>
<ol tabindex="0" aria-label="${label} source">${lines.join("\n")}</ol></div>`;
}

const prose = (text: string): string => escapeHtml(text).replace(/`([^`]+)`/g, "<code>$1</code>");

function card(rule: RuleName, lines: ReadonlySet<number>): string {
  const { title, why, plainJavaScript, jls } = RULES[rule];
  const sorted = [...lines].sort((a, b) => a - b);
  const buttons = sorted.slice(0, 12).map((line) => `<button data-go="${line}">${line}</button>`);
  return `<article class="card" data-lines="${sorted.join(" ")}"><h5>${prose(title)}</h5><p>${prose(why)}</p>
<p class="plain"><b>Plain JavaScript:</b> ${prose(plainJavaScript)}</p>
<footer><span>Line ${buttons.join(" ")}${sorted.length > 12 ? " …" : ""}</span><a href="${jlsUrl(jls)}" rel="noreferrer">JLS §${jls}</a></footer></article>`;
}

export function sourcesSection(pair: SourcePair, faultyLines: readonly number[]): string {
  const { java, module } = pair;
  const links = linkedLines(pair);
  const linesByRule = new Map<RuleName, Set<number>>();
  for (const { rule, java: span } of module.explanations ?? [])
    addTo(linesByRule, rule, lineAndColumn(java, span[0]).line);
  const explained = new Set([...linesByRule.values()].flatMap((lines) => [...lines]));
  const javaPane = pane("Java", java.path, java.text, (line) => {
    const classes = [explained.has(line) ? "explained" : [], faultyLines.includes(line) ? "faulty" : []].flat();
    return `data-lines="${line}"${classes.length > 0 ? ` class="${classes.join(" ")}"` : ""}`;
  });
  const typescriptPane = pane(
    "TypeScript",
    module.path,
    module.text,
    (line) => `data-lines="${[...(links.get(line) ?? [])].join(" ")}"`,
  );
  const cards = [...linesByRule].map(([rule, lines]) => card(rule, lines));
  const reasons = `<h3>Why it looks like this <small class="scope"></small></h3><div class="cards">${cards.join("\n")}</div>`;
  return `<div class="pair"><div class="panes">${javaPane}${typescriptPane}</div>${cards.length > 0 ? reasons : ""}</div>`;
}

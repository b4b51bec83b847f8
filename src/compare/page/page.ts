/** The comparison as one page that needs no other file. */
import { createHash } from "node:crypto";
import { formatDiagnostic } from "../../diagnostics/render.ts";
import { readPackageFile } from "../../project/package.ts";
import { excerpt, outputRows, type Row, sharedLength } from "../align.ts";
import { type Comparison, type ComparisonReport, exitStatusOf, type Side } from "../comparison.ts";
import {
  counted,
  describeDifference,
  endingOf,
  roleOf,
  summaryOf,
  tally,
  textOf,
  VERDICT_NAMES,
  visible,
} from "../wording.ts";
import { escapeHtml } from "./code.ts";
import { type SourcePair, sourcesSection } from "./sources.ts";

const MAX_ROWS = 2000;
const MAX_LINE_LENGTH = 2000;
const MAX_STDERR_LENGTH = 20_000;

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

function outputRow(row: Row | number, isFirst: boolean): string {
  if (typeof row === "number") return `<tr class="gap"><td colspan="4">${counted(row, "line")} not shown</td></tr>`;
  const shared = sharedLength(row);
  const cells = (["left", "right"] as const).map((side) => {
    const text = textOf(row, side);
    const from = Math.max(0, shared - MAX_LINE_LENGTH);
    const rest = visible(cut(text.slice(shared), MAX_LINE_LENGTH));
    const html = row.isSame
      ? escapeHtml(cut(text, MAX_LINE_LENGTH))
      : `${from > 0 ? "…" : ""}${escapeHtml(text.slice(from, shared))}${rest && `<mark>${escapeHtml(rest)}</mark>`}`;
    return `<td class="number">${row[side]?.number ?? ""}</td><td${row[side] ? "" : ' class="absent"'}>${html}</td>`;
  });
  return `<tr${row.isSame ? "" : ` class="differs${isFirst ? " first" : ""}"`}>${cells.join("")}</tr>`;
}

function outputSection(comparison: Comparison, jvm: Side, typescript: Side, jdk: number): string {
  const { differences } = comparison;
  const rows = excerpt(outputRows(comparison), MAX_ROWS, 100);
  const first = rows.find((row) => typeof row !== "number" && !row.isSame);
  const body = rows.map((row) => outputRow(row, row === first)).join("\n");
  const ending = (kind: string, textFor: (side: Side) => string): string => {
    const cells = [jvm, typescript].map(
      (side) => `<td></td><td>${escapeHtml(cut(textFor(side), MAX_LINE_LENGTH))}</td>`,
    );
    return `<tr${differences.some((each) => each.kind === kind) ? ' class="differs"' : ""}>${cells.join("")}</tr>`;
  };
  const hasException = (jvm.exception ?? typescript.exception) !== undefined;
  const errors = [jvm, typescript].map(
    ({ stderr }) => `<pre>${escapeHtml(cut(stderr.replaceAll("\r\n", "\n"), MAX_STDERR_LENGTH))}</pre>`,
  );
  return `<h3>Output</h3><div class="output" tabindex="0"><table>
<colgroup><col class="narrow"><col><col class="narrow"><col></colgroup>
<thead><tr><th colspan="2">Java <span>JDK ${jdk}</span></th><th colspan="2">TypeScript</th></tr></thead>
<tbody>${body || '<tr class="gap"><td colspan="4">Neither side printed anything</td></tr>'}</tbody>
<tfoot>${hasException ? ending("exception", ({ exception }) => exception ?? "no uncaught exception") : ""}${ending("status", endingOf)}</tfoot></table></div>
${jvm.stderr || typescript.stderr ? `<details><summary>Standard error, which is not compared</summary><div class="panes">${errors.join("")}</div></details>` : ""}`;
}

function verdictBanner(comparison: Comparison): string {
  const { verdict, differences, args } = comparison;
  const reasons = differences.map((difference) => {
    const { java } = difference;
    const place =
      java &&
      `<p>${roleOf(difference)} ${escapeHtml(java.file)}:${java.line}</p><pre>${escapeHtml(cut(java.text.trim(), 400))}</pre>`;
    return `<p>${describeDifference(difference)}</p>${place ?? ""}`;
  });
  const given = args.map((each) => `<code>${escapeHtml(each)}</code>`).join(" ");
  return `<div class="verdict ${verdict}"><strong>${VERDICT_NAMES[verdict]}</strong>
<div>${reasons.join("") || `<p>${escapeHtml(summaryOf(comparison))}</p>`}${given && `<p>Arguments: ${given}</p>`}</div></div>`;
}

function programSection(comparison: Comparison, pairs: readonly SourcePair[], jdk: number): string {
  const { jvm, typescript, diagnostics, differences, verdict } = comparison;
  const sources = pairs.map((pair) =>
    sourcesSection(
      pair,
      differences.flatMap(({ java }) => (java?.file === pair.java.path ? java.line : [])),
    ),
  );
  const messages = escapeHtml(diagnostics.map((each) => formatDiagnostic(each)).join("\n\n"));
  return [
    messages &&
      `<details${verdict === "error" ? " open" : ""}><summary>${counted(diagnostics.length, "diagnostic")}</summary><pre>${messages}</pre></details>`,
    jvm && typescript ? outputSection(comparison, jvm, typescript, jdk) : "",
    pairs.length > 0
      ? "<h3>Sources <small>Choose a line to see its counterpart. A dot marks an explanation.</small></h3>"
      : "",
    ...sources,
  ].join("\n");
}

/** `pairs` has the files of each comparison. The policy lets nothing load or run but the page's own style and script. */
export function comparisonPage(
  title: string,
  { comparisons, jdk }: ComparisonReport,
  pairs: readonly (readonly SourcePair[])[],
): string {
  const [style, script] = ["css", "js"].map((type) =>
    readPackageFile(`data/compare/page.${type}`).replaceAll("\r\n", "\n"),
  );
  const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const sections = comparisons.map((comparison, index) => {
    const isSaidByRow = comparisons.length > 1 && comparison.verdict === "same" && comparison.args.length === 0;
    return (isSaidByRow ? "" : verdictBanner(comparison)) + programSection(comparison, pairs[index], jdk);
  });
  const overall = (["same", "different", "inconclusive"] as const)[exitStatusOf(comparisons)];
  const folded = comparisons.map(
    (
      comparison,
      index,
    ) => `<details class="program"><summary><span class="badge ${comparison.verdict}">${VERDICT_NAMES[comparison.verdict]}</span>
<b>${escapeHtml(comparison.name)}</b> <small>${escapeHtml(summaryOf(comparison))}</small></summary>${sections[index]}</details>`,
  );
  const content =
    comparisons.length === 1
      ? sections[0]
      : `<div class="verdict ${overall}"><strong>${VERDICT_NAMES[overall]}</strong><div><p>${tally(comparisons)}.</p></div></div>${folded.join("\n")}`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(style)}; script-src ${hashOf(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${VERDICT_NAMES[overall]}: ${escapeHtml(title)}</title><style>${style}</style></head>
<body><main><header><p>javats compare</p><h1>${escapeHtml(title)}</h1></header>
${content}
</main><script>${script}</script></body></html>
`;
}

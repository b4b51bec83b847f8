/** Shows comparisons as text. */
import { excerpt, outputRows, type Row, sharedLength } from "./align.ts";
import type { Comparison, Side, Verdict } from "./comparison.ts";
import { counted, describeDifference, endingOf, roleOf, summaryOf, textOf, VERDICT_NAMES, visible } from "./wording.ts";

export interface Screen {
  readonly columns: number;
  readonly hasColor: boolean;
}

const MAX_ROWS = 40;
const CONTEXT_ROWS = 5;
const COLORS: Readonly<Record<Verdict, number>> = { same: 32, different: 31, inconclusive: 33, error: 33 };
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF01-\uFF60\u{20000}-\u{3FFFD}]/u;

const paint = (text: string, verdict: Verdict, { hasColor }: Screen): string =>
  hasColor ? `\x1B[${COLORS[verdict]}m${text}\x1B[0m` : text;

const widthOf = (character: string): number =>
  /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : WIDE.test(character) ? 2 : 1;

/** Cut or padded to exactly that many columns. */
function fit(text: string, width: number): string {
  const characters = Array.from(visible(text.slice(0, width * 4)));
  let used = characters.reduce((sum, each) => sum + widthOf(each), 0);
  if (used <= width) return characters.join("") + " ".repeat(width - used);
  while (used >= width) used -= widthOf(characters.pop()!);
  return `${characters.join("")}…${" ".repeat(width - used - 1)}`;
}

function columnsOf(all: readonly Row[], jvm: Side, typescript: Side, jdk: number, screen: Screen): string[] {
  const rows = excerpt(all, MAX_ROWS, CONTEXT_ROWS);
  const numbers = rows.flatMap((row) =>
    typeof row === "number" ? [] : [row.left?.number ?? 0, row.right?.number ?? 0],
  );
  const digits = String(Math.max(0, ...numbers)).length;
  const width = Math.max(16, Math.min(80, Math.floor((screen.columns - digits - 7) / 2)));
  const line = (mark: string, number: number | string, left: string, right: string): string =>
    `${mark} ${String(number).padStart(digits)}  ${fit(left, width)} │ ${fit(right, width)}`.trimEnd();
  const rule = `${"─".repeat(digits + width + 5)}┼${"─".repeat(width + 1)}`;
  const first = rows.find((row) => typeof row !== "number" && !row.isSame);

  const outputLine = (row: Row | number): string => {
    if (typeof row === "number") return line(" ", "", `… ${counted(row, "line")}`, "…");
    // A difference far into a line must stay in sight.
    const shared = row.isSame ? 0 : sharedLength(row);
    const from = shared > width / 2 && Math.max(textOf(row, "left").length, textOf(row, "right").length) > width;
    const [left, right] = (["left", "right"] as const).map((side) =>
      from ? `…${textOf(row, side).slice(shared - Math.floor(width / 3))}` : textOf(row, side),
    );
    const text = line(row === first ? ">" : row.isSame ? " " : "!", row.left?.number ?? "", left, right);
    return row.isSame ? text : paint(text, "different", screen);
  };
  const exceptions = [jvm, typescript].map(({ exception }) => exception ?? "no uncaught exception");
  const hasException = (jvm.exception ?? typescript.exception) !== undefined;
  const exceptionRows = hasException
    ? Math.min(6, Math.ceil(Math.max(...exceptions.map(({ length }) => length)) / width))
    : 0;
  const piece = (text: string, row: number): string =>
    text.slice(row * width, row === 5 ? undefined : (row + 1) * width);
  return [
    line(" ", "", `Java on JDK ${jdk}`, "TypeScript"),
    rule,
    ...(rows.length > 0 ? rows.map(outputLine) : [line(" ", "", "(no output)", "(no output)")]),
    rule,
    ...Array.from({ length: exceptionRows }, (_, row) =>
      line(" ", "", piece(exceptions[0], row), piece(exceptions[1], row)),
    ),
    line(" ", "", endingOf(jvm), endingOf(typescript)),
  ];
}

/** Two columns and the verdict. Empty if the program did not run. */
export function showComparison(comparison: Comparison, jdk: number, screen: Screen): string {
  const { jvm, typescript, verdict, differences } = comparison;
  if (!jvm || !typescript) return "";
  const reasons = differences.flatMap((difference) => {
    const { java } = difference;
    const place = java && `  ${roleOf(difference)} ${java.file}:${java.line}: ${java.text.trim().slice(0, 200)}`;
    return [describeDifference(difference), ...(place ? [visible(place)] : [])];
  });
  const conclusion = `${paint(`${VERDICT_NAMES[verdict]}.`, verdict, screen)} ${reasons.join("\n") || summaryOf(comparison)}`;
  return `${columnsOf(outputRows(comparison), jvm, typescript, jdk, screen).join("\n")}\n\n${conclusion}\n`;
}

/** One line of a folder's table. */
export function showRow(comparison: Comparison, nameWidth: number, screen: Screen): string {
  const { name, verdict } = comparison;
  const shown = paint(VERDICT_NAMES[verdict].padEnd(VERDICT_NAMES.error.length), verdict, screen);
  return `${visible(name).padEnd(nameWidth)}  ${shown}  ${visible(summaryOf(comparison))}\n`;
}

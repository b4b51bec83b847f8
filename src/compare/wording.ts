/** The words that the terminal and the page share. */
import type { Row } from "./align.ts";
import type { Comparison, Difference, Side, Verdict } from "./comparison.ts";

export const VERDICT_NAMES: Readonly<Record<Verdict, string>> = {
  same: "Same",
  different: "Different",
  inconclusive: "Inconclusive",
  error: "Not compared",
};

const STOPS: Readonly<Record<NonNullable<Side["stopped"]>, string>> = {
  time: "stopped at the time limit",
  output: "stopped at the output limit",
  signal: "ended by a signal",
};

const REMEDIES: Readonly<Record<NonNullable<Side["stopped"]>, string>> = {
  time: " Raise --timeout to compare all of it.",
  output: " Raise --max-output to compare all of it.",
  signal: "",
};

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const endingOf = ({ status, stopped }: Side): string => (stopped ? STOPS[stopped] : `exit status ${status}`);

export function describeDifference({ kind, line, column }: Difference): string {
  if (kind === "output") return `The output first differs at line ${line}, column ${column}.`;
  return kind === "exception" ? "The uncaught exception differs." : "The exit status differs.";
}

export const roleOf = ({ kind }: Difference): string => (kind === "output" ? "Printed by" : "Thrown at");

/** The reason for the verdict, on one line. */
export function summaryOf({ verdict, differences, diagnostics, jvm, typescript }: Comparison): string {
  if (!jvm || !typescript) {
    const error = diagnostics.find(({ severity }) => severity === "error");
    const place = error?.location ? ` at ${error.location.file}:${error.location.line}` : "";
    return `${error?.code}${place}: ${error?.message}`;
  }
  if (verdict === "different") return describeDifference(differences[0]);
  const stopped = jvm.stopped ?? typescript.stopped;
  if (stopped) {
    const who = jvm.stopped === typescript.stopped ? "Both were" : jvm.stopped ? "The JVM was" : "The TypeScript was";
    return `${who} ${STOPS[stopped]}, with no difference until then.${REMEDIES[stopped]}`;
  }
  const lines = counted(jvm.stdout.match(/\n|[^\n]$/g)?.length ?? 0, "line");
  const wording = jvm.exception === typescript.exception ? "" : ", apart from the JVM's own message";
  return `${lines} of output, ${endingOf(jvm)}${jvm.exception === undefined ? "" : `, one uncaught exception${wording}`}.`;
}

export function tally(comparisons: readonly Comparison[]): string {
  const counts = Object.entries(VERDICT_NAMES).flatMap(([verdict, name]) => {
    const { length } = comparisons.filter((each) => each.verdict === verdict);
    return length > 0 ? `${length} ${name.toLowerCase()}` : [];
  });
  return `${counted(comparisons.length, "program")}: ${counts.join(", ")}`;
}

/** Spells out what would be invisible, or would steer a terminal or the direction of text. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\u200B\uFEFF]/gu, (character) => {
    const name = { "\t": "\\t", "\r": "\\r", "\n": "\\n" }[character];
    return name ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** A cell's text. Its line ending shows only where the difference lies in that, or in the spaces before it. */
export function textOf(row: Row, side: "left" | "right"): string {
  const text = row[side]?.text ?? "";
  const differsAtEnd = !row.isSame && row.left?.text.trimEnd() === row.right?.text.trimEnd();
  return differsAtEnd ? text : text.replace(/\r?\n$/, "");
}

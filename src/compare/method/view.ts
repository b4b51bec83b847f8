/** The result of one method, for a terminal. */
import type { Outcome } from "./outcome.ts";
import type { Difference, MethodResult } from "./search.ts";
import { escaped } from "./values.ts";

const WIDEST = 400;

const LIMITS = {
  time: "did not end within the time limit",
  memory: "ran out of memory",
  stack: "ran out of stack",
  size: "gave more than can be compared",
};

const counted = (count: number): string => `${count} ${count === 1 ? "input" : "inputs"}`;

function describe(outcome: Outcome, { aspect, arguments: before }: Difference, names: readonly string[]): string {
  if (outcome.kind === "exited") return `exited with status ${outcome.status}`;
  if (outcome.kind === "stopped") return LIMITS[outcome.limit];
  const ending =
    outcome.kind === "returned"
      ? `returned${outcome.value === undefined ? "" : ` ${outcome.value}`}`
      : `threw ${escaped(outcome.exception)}${outcome.message ? `: ${escaped(outcome.message)}` : ""}`;
  if (aspect === "output") return `${ending}, and printed "${escaped(outcome.printed)}"`;
  if (aspect !== "arguments") return ending;
  const changes = outcome.argumentsAfter.flatMap((text, place) =>
    text === before[place] ? [] : `${names[place]} to ${text}`,
  );
  return `${ending}, and changed ${changes.join(" and ") || "no argument"}`;
}

/** Long texts are cut to the part where they begin to differ. */
function excerpts(first: string, second: string): string[] {
  let same = 0;
  while (same < first.length && first[same] === second[same]) same++;
  const start = same < WIDEST * 0.75 ? 0 : same - WIDEST / 4;
  const cut = (text: string): string =>
    `${start > 0 ? "..." : ""}${text.slice(start, start + WIDEST)}${text.length > start + WIDEST ? "..." : ""}`;
  return [cut(first), cut(second)];
}

export function viewOf(result: MethodResult, seed: number): string {
  const { signature, name, parameters, compared, skipped, bound, difference } = result;
  const narrowed = bound === undefined ? "" : ` Later numbers were kept within ${bound} of zero.`;
  const note = skipped > 0 || narrowed ? `  Skipped ${counted(skipped)} that reached a limit.${narrowed}\n` : "";
  if (!difference) return `${signature}: same on ${counted(compared)} (seed ${seed})\n${note}`;

  const [java, typescript] = excerpts(
    describe(difference.java, difference, parameters),
    describe(difference.typescript, difference, parameters),
  );
  const [smallest, first] = [difference.arguments, difference.firstArguments].map(
    (each) => `${name}(${each.join(", ")})`,
  );
  return [
    `${signature}: different after ${counted(compared)} (seed ${seed})\n`,
    `  ${smallest}\n`,
    `    Java        ${java}\n`,
    `    TypeScript  ${typescript}\n`,
    first === smallest ? "" : `  Shrunk from ${first}\n`,
    note,
  ].join("");
}

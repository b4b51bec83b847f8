/** `assertLinesMatch`: an expected line is the text itself, a regular expression, or a marker such as `>> 3 >>`. */
import { catchOnly, matches, PatternSyntaxException, trim } from "../../../../../runtime/index.ts";
import { PreconditionViolationException } from "../../platform/commons/PreconditionViolationException.ts";
import { notNull } from "../../platform/commons/preconditions.ts";
import { failure, type Message } from "./failures.ts";

const LONGEST_EXCERPT = 21;

export function matchLines(expected: readonly string[], actual: readonly string[], message?: Message): void {
  const reason = findMismatch(expected, actual);
  if (reason === undefined) return;
  throw failure({ message, reason, values: [expected.join("\n"), actual.join("\n")], hidesValues: true });
}

function findMismatch(expected: readonly string[], actual: readonly string[]): string | undefined {
  if (expected.length > actual.length) return `expected ${expected.length} lines, but only got ${actual.length}`;
  let next = 0;
  for (const [i, line] of expected.entries()) {
    const remaining = actual.length - next;
    if (remaining === 0) return `expected line #${i + 1}:\`${excerpt(line)}\` not found - actual lines depleted`;
    if (lineMatches(line, actual[next])) {
      next++;
      continue;
    }
    const skip = linesToSkip(line);
    if (skip === undefined) {
      return `expected line #${i + 1} doesn't match actual line #${next + 1}\n\texpected: \`${line}\`\n\t  actual: \`${actual[next]}\``;
    }
    if (i === expected.length - 1) {
      const isExact = skip === Infinity || skip === remaining;
      return isExact ? undefined : `terminal fast-forward(${skip}) error: fast-forward(${remaining}) expected`;
    }
    if (skip === Infinity) {
      while (next < actual.length && !lineMatches(expected[i + 1], actual[next])) next++;
      if (next === actual.length) return `fast-forward(∞) didn't find: \`${excerpt(expected[i + 1])}\``;
    } else if (skip > remaining) return `fast-forward(${skip}) error: not enough actual lines remaining (${remaining})`;
    else next += skip;
  }
  return next < actual.length ? `more actual lines than expected: ${actual.length - next}` : undefined;
}

function lineMatches(expected: string, actual: string): boolean {
  if (notNull(expected, "expected line") === notNull(actual, "actual line")) return true;
  try {
    return matches(actual, expected);
  } catch (thrown) {
    catchOnly(thrown, PatternSyntaxException);
    return false;
  }
}

/** Infinite for a marker without a number, and undefined for a line that is no marker. */
function linesToSkip(line: string): number | undefined {
  const inside = /^>>(.*)>>$/s.exec(trim(line))?.[1];
  if (inside === undefined) return undefined;
  const count = /^[-+]?\d+$/.test(trim(inside)) ? Number(inside) : Infinity;
  if (count <= 0) throw new PreconditionViolationException(`fast-forward(${count}) limit must be greater than zero`);
  return count;
}

const excerpt = (line: string): string =>
  line.length <= LONGEST_EXCERPT ? line : `${line.slice(0, LONGEST_EXCERPT - "[...]".length)}[...]`;

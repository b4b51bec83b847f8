// GB18030 numbers the code points that its shorter sequences lack, and writes the number as letter, digit, letter, digit.
import type { int } from "../../../core/primitives.ts";
import { INCOMPLETE, MALFORMED, type ReadState } from "./codec.ts";

/** The first number, the first code point, and how many follow on from them. */
export type Run = readonly [int, int, int];

const FIRST_LETTER = 0x81;
const LETTERS = 126;
const FIRST_DIGIT = 0x30;

const isLetter = (byte: int): boolean => ((byte - FIRST_LETTER) & 0xff) < LETTERS;
const isDigit = (byte: int): boolean => ((byte - FIRST_DIGIT) & 0xff) < 10;

export const startsFourBytes = (bytes: Int8Array, start: int, end: int): boolean =>
  end - start > 1 && isLetter(bytes[start]) && isDigit(bytes[start + 1]);

export function readFourBytes(runs: readonly Run[], bytes: Int8Array, start: int, end: int, state: ReadState): int {
  if (end - start < 4) return INCOMPLETE;
  if (!isLetter(bytes[start + 2])) return state.found(MALFORMED, 3);
  const pairAt = (at: int): int => ((bytes[at] & 0xff) - FIRST_LETTER) * 10 + bytes[at + 1] - FIRST_DIGIT;
  const number = pairAt(start) * LETTERS * 10 + pairAt(start + 2);
  const run = isDigit(bytes[start + 3]) && runs.find(([first, , count]) => first <= number && number < first + count);
  return state.found(run ? run[1] + number - run[0] : MALFORMED, 4);
}

export function writeFourBytes(runs: readonly Run[], codePoint: int, bytes: Int8Array, start: int): int {
  const run = runs.find(([, first, count]) => first <= codePoint && codePoint < first + count);
  if (!run) return 0;
  const number = run[0] + codePoint - run[1];
  const pairs = [Math.trunc(number / (LETTERS * 10)), number % (LETTERS * 10)];
  bytes.set(
    pairs.flatMap((pair) => [FIRST_LETTER + Math.trunc(pair / 10), FIRST_DIGIT + (pair % 10)]),
    start,
  );
  return 4;
}

/** Puts the lines of two outputs beside each other. */
import type { Comparison } from "./comparison.ts";

export interface Cell {
  /** From 1. */
  readonly number: number;
  /** With its line ending. */
  readonly text: string;
}

export interface Row {
  readonly left?: Cell;
  readonly right?: Cell;
  readonly isSame: boolean;
}

/** How far to look for the place where the two agree again. */
const REACH = 40;
/** After this many differing rows, lines are paired by position. */
const MAX_SEARCHES = 2000;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

/** Lines that one side has in excess get rows of their own. */
export function alignOutputs(leftText: string, rightText: string): Row[] {
  const [left, right] = [leftText, rightText].map(linesOf);
  const rows: Row[] = [];
  for (let a = 0, b = 0, searches = 0; a < left.length || b < right.length;) {
    const isSame = left[a] === right[b];
    const excess = isSame || searches++ > MAX_SEARCHES ? 0 : excessAt(left, a, right, b);
    rows.push({
      left: excess >= 0 && a < left.length ? { text: left[a], number: ++a } : undefined,
      right: excess <= 0 && b < right.length ? { text: right[b], number: ++b } : undefined,
      isSame,
    });
  }
  return rows;
}

/** What only one side printed before the other was stopped is no difference. */
export function outputRows({ jvm, typescript, differences }: Comparison): Row[] {
  const rows = alignOutputs(jvm?.stdout ?? "", typescript?.stdout ?? "");
  const differs = differences.some(({ kind }) => kind === "output");
  return differs ? rows : rows.map((row) => (row.isSame ? row : { ...row, isSame: true }));
}

/** 1 if the left line is best taken as added, -1 if the right one is, and 0 if one was changed into the other. */
function excessAt(left: readonly string[], a: number, right: readonly string[], b: number): number {
  for (let skip = 1; skip <= REACH; skip++) {
    if (left[a + skip] === right[b + skip]) return 0;
    if (b < right.length && left[a + skip] === right[b]) return 1;
    if (a < left.length && left[a] === right[b + skip]) return -1;
  }
  return 0;
}

/** At most `count` rows, from a little before the first that differs. A number stands for that many rows left out. */
export function excerpt(rows: readonly Row[], count: number, context: number): (Row | number)[] {
  const first = rows.findIndex(({ isSame }) => !isSame);
  const start = Math.max(0, Math.min(first - context, rows.length - count));
  const shown = rows.slice(start, start + count);
  return [start, ...shown, rows.length - start - shown.length].filter((each) => each !== 0);
}

/** How many UTF-16 units the two cells share at their start, in whole characters. */
export function sharedLength({ left, right }: Row): number {
  if (!left || !right) return 0;
  let length = 0;
  while (length < left.text.length && left.text[length] === right.text[length]) length++;
  return /[\uD800-\uDBFF]/.test(left.text[length - 1] ?? "") ? length - 1 : length;
}

import type { SourceFile } from "./source.ts";

/** Both count from 1. A column is a UTF-16 code unit, so a tab is one. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

const startsByFile = new WeakMap<SourceFile, readonly number[]>();

/** The offset at which each line begins. A line ends with CR, LF or both (JLS §3.4). */
export function lineStarts(file: SourceFile): readonly number[] {
  let starts = startsByFile.get(file);
  if (starts === undefined) {
    starts = [0, ...Array.from(file.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    startsByFile.set(file, starts);
  }
  return starts;
}

export function lineAndColumn(file: SourceFile, offset: number): LineAndColumn {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low] + 1 };
}

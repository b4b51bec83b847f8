// What the engines are asked, and what they answer.

/** Where a match must lie: anywhere from the start on, at the start, or from the start to the region's end. */
export type Extent = "anywhere" | "prefix" | "whole";

/** One search. The backtracker also keeps its working state here. */
export class Search {
  readonly text: string;
  readonly start: number;
  readonly extent: Extent;
  /** The region. */
  from = 0;
  to: number;
  transparent = false;
  anchoring = true;
  /** Where `\G` matches. */
  previousEnd: number;

  hitEnd = false;
  requireEnd = false;
  /** Where the last match of the pattern, or of a part that is matched on its own, ended. */
  end = 0;
  /** Where the lookbehind under way must end. */
  lookbehindEnd = 0;
  /** The start and end of each group, then the slots that groups and loops reserve. */
  slots: number[] = NO_SLOTS;
  /** For each loop, by its slot, the places from which another round has failed. */
  deadEnds: (Set<number> | undefined)[] | undefined;

  constructor(text: string, start: number, extent: Extent) {
    this.text = text;
    this.start = this.previousEnd = start;
    this.extent = extent;
    this.to = text.length;
  }
}

const NO_SLOTS: number[] = [];

/** Matches a part of a pattern and all that follows it. */
export type Step = (search: Search, at: number) => boolean;

export interface Match {
  readonly start: number;
  readonly end: number;
  group(index: number): string | null;
  /** The start of group `n` is bound `2n`, and its end bound `2n + 1`; both are -1 if it did not match. */
  bound(index: number): number;
}

export class BoundedMatch implements Match {
  readonly start: number;
  readonly end: number;
  private readonly text: string;
  private readonly bounds: readonly number[];

  constructor(text: string, start: number, end: number, bounds: readonly number[] = [start, end]) {
    this.text = text;
    this.start = start;
    this.end = end;
    this.bounds = bounds;
  }

  group(index: number): string | null {
    const start = this.bound(2 * index);
    return start < 0 ? null : this.text.slice(start, this.bound(2 * index + 1));
  }

  bound(index: number): number {
    return this.bounds[index] ?? -1;
  }
}

export function failAtEnd(search: Search): false {
  search.hitEnd = true;
  return false;
}

/** Ends a part that is matched on its own. */
export function finish(search: Search, at: number): true {
  search.end = at;
  return true;
}

export function isInsidePair(text: string, index: number): boolean {
  return text.charCodeAt(index) >> 10 === 0x37 && text.charCodeAt(index - 1) >> 10 === 0x36;
}

// The backtracker's three ways to repeat. They differ in the captures that they leave, as the JVM's results do.
import type { CharTest } from "./char-sets.ts";
import { isInsidePair, type Search, type Step } from "./search.ts";
import type { Repeat } from "./tree.ts";

/** The index after a character that passes a test, or -1. */
export function advance(search: Search, at: number, test: CharTest, narrow: boolean): number {
  if (at < search.to) {
    const c = narrow ? search.text.charCodeAt(at) : (search.text.codePointAt(at) as number);
    const end = c > 0xffff ? at + 2 : at + 1;
    if (end <= search.to) return test(c) ? end : -1;
  }
  search.hitEnd = true;
  return -1;
}

/** Repeats one character greedily. */
export function charLoop({ min, max, open }: Repeat, test: CharTest, narrow: boolean, next: Step): Step {
  return (search, start) => {
    let at = start;
    let count = 0;
    for (let end; count < max && (end = advance(search, at, test, narrow)) >= 0; count++) at = end;
    // Where the region cuts a pair, an open loop takes its first half as a character.
    if (open && at === search.to - 1 && isInsidePair(search.text, at + 1) && test(search.text.charCodeAt(at))) {
      at++;
      count++;
    }
    if (!open && count > 0) search.end = at;
    for (; count >= min; count--) {
      if (next(search, at)) return true;
      at -= !narrow && at - 2 >= start && isInsidePair(search.text, at - 1) ? 2 : 1;
    }
    return false;
  };
}

/**
 * Repeats a body that is matched on its own, leaving its end in `search.end`. An optional round that is empty does not
 * count. The loop itself captures the last round as `group`, unless that is 0.
 */
export function rigidLoop({ min, max, mode }: Repeat, body: Step, group: number, next: Step): Step {
  const capture = ({ slots }: Search, start: number, end: number): void => {
    if (group === 0) return;
    slots[2 * group] = start;
    slots[2 * group + 1] = end;
  };

  const lazily: Step = (search, start) => {
    for (let at = start, count = min; !next(search, at); count++) {
      if (count >= max || !body(search, at) || search.end === at) return false;
      capture(search, at, (at = search.end));
    }
    return true;
  };

  const greedily: Step = (search, start) => {
    const [firstStart, firstEnd] = [search.slots[2 * group], search.slots[2 * group + 1]];
    const ends = [start];
    for (let at = start; min + ends.length <= max && body(search, at) && search.end !== at; ends.push(at)) {
      capture(search, at, (at = search.end));
    }
    if (mode === "possessive") return next(search, ends[ends.length - 1]);
    for (let round = ends.length - 1; round > 0; round--) {
      capture(search, ends[round - 1], ends[round]);
      if (!next(search, ends[round])) continue;
      capture(search, ends[round - 1], ends[round]);
      return true;
    }
    capture(search, firstStart, firstEnd);
    return next(search, start);
  };

  const rest = mode === "lazy" ? lazily : greedily;
  return (search, start) => {
    const [oldStart, oldEnd] = [search.slots[2 * group], search.slots[2 * group + 1]];
    let at = start;
    let count = 0;
    for (; count < min && body(search, at); count++) capture(search, at, (at = search.end));
    if (count === min && rest(search, at)) return true;
    capture(search, oldStart, oldEnd);
    return false;
  };
}

/**
 * Repeats a group that can be backtracked into. An empty round counts, and is the last. `slot` and the one after it
 * hold the count and the start of the round. A loop that `remembers` where it failed avoids exponential time.
 */
export function flexibleLoop(
  { min, max, mode }: Repeat,
  compileBody: (afterRound: Step) => Step,
  slot: number,
  remembers: boolean,
  next: Step,
): Step {
  const proceed = (search: Search, at: number, count: number): boolean => {
    const { slots } = search;
    const optional = count >= min;
    if (optional && mode === "lazy" && next(search, at)) return true;
    const remembered = remembers && optional && count > 0;
    if (count < max && !(remembered && search.deadEnds?.[slot]?.has(at))) {
      const oldCount = slots[slot];
      const oldStart = slots[slot + 1];
      slots[slot] = count + 1;
      slots[slot + 1] = at;
      const matched = body(search, at);
      slots[slot] = oldCount;
      slots[slot + 1] = oldStart;
      if (matched) return true;
      if (remembered) ((search.deadEnds ??= [])[slot] ??= new Set()).add(at);
    }
    return optional && mode !== "lazy" && next(search, at);
  };
  const body = compileBody((search, at) =>
    at > search.slots[slot + 1] ? proceed(search, at, search.slots[slot]) : next(search, at),
  );
  return (search, at) => proceed(search, at, 0);
}

/** What is known of integers at one point: a range for each term, and bounds of the form `term <= other + constant`. */
import type { Range } from "../../tree/notes.ts";
import { excludesZero, greatest, least } from "./intervals.ts";
import type { Term } from "./terms.ts";

/** The value is at most each term plus its constant, in unbounded arithmetic. */
export type Bounds = ReadonlyMap<Term, bigint>;

/** A term, with the range that it has when nothing is known. */
export interface Place {
  readonly term: Term;
  readonly whole: Range;
}

export interface Value extends Range {
  readonly below: Bounds;
  /** The value is this term plus the offset. */
  readonly same?: Place & { readonly offset: bigint };
}

interface Fact extends Range {
  readonly below: Bounds;
  readonly whole: Range;
}

export type Known = ReadonlyMap<Term, Fact>;

/** Undefined where the code is unreachable. */
export type Knowledge = Known | undefined;

export const NO_BOUNDS: Bounds = new Map();

/** Looser or further bounds prove next to nothing, and would make long methods slow to analyse. */
const LOOSEST_BOUND = 1024n;
const MOST_BOUNDS = 16;

export const valueIn = ({ min, max }: Range, below = NO_BOUNDS): Value => ({ min, max, below });

/** Both sets of bounds, the second raised by `offset`. */
export function withBounds(bounds: Bounds, more: Bounds, offset = 0n): Bounds {
  if (more.size === 0) return bounds;
  const all = new Map(bounds);
  for (const [term, constant] of more) {
    const [known, added] = [all.get(term), constant + offset];
    if (known === undefined ? added <= LOOSEST_BOUND && all.size < MOST_BOUNDS : added < known) all.set(term, added);
  }
  return all;
}

const isMarked = (term: Term, marks: readonly string[]): boolean => marks.some((mark) => term.includes(mark));

function boundsWithout(bounds: Bounds, isDropped: (term: Term) => boolean): Bounds {
  let kept: Map<Term, bigint> | undefined;
  for (const term of bounds.keys()) if (isDropped(term)) (kept ??= new Map(bounds)).delete(term);
  return kept ?? bounds;
}

export function valueWithout(value: Value, marks: readonly string[]): Value {
  if (marks.length === 0) return value;
  const same = value.same && isMarked(value.same.term, marks) ? undefined : value.same;
  return { ...value, same, below: boundsWithout(value.below, (term) => isMarked(term, marks)) };
}

export function forget(known: Knowledge, marks: readonly string[]): Knowledge {
  if (!known || marks.length === 0) return known;
  const isDropped = (term: Term): boolean => isMarked(term, marks);
  let kept: Map<Term, Fact> | undefined;
  for (const [term, fact] of known) {
    const below = isDropped(term) ? undefined : boundsWithout(fact.below, isDropped);
    if (!below) (kept ??= new Map(known)).delete(term);
    else if (below !== fact.below) (kept ??= new Map(known)).set(term, { ...fact, below });
  }
  return kept ?? known;
}

const factOf = (known: Knowledge, { term, whole }: Place): Fact =>
  known?.get(term) ?? { min: whole.min, max: whole.max, below: NO_BOUNDS, whole };

export function valueAt(known: Knowledge, place: Place): Value {
  const { min, max: ownMax, isNonZero, below } = factOf(known, place);
  let max = ownMax;
  for (const [term, constant] of below) {
    const other = known?.get(term);
    if (other) max = greatest(min, least(max, other.max + constant));
  }
  return { min, max, isNonZero, below: new Map(below).set(place.term, 0n), same: { ...place, offset: 0n } };
}

/** The least known `k` with `value <= term + k`, going through at most `hops` other terms. */
export function distanceTo(known: Knowledge, value: Omit<Value, "same">, term: Term, hops = 2): bigint | undefined {
  const target = known?.get(term);
  let best = target && value.max - target.min;
  for (const [other, constant] of value.below) {
    const next = hops > 0 && other !== term ? known?.get(other) : undefined;
    const rest = other === term ? 0n : next && distanceTo(known, next, term, hops - 1);
    if (rest !== undefined && (best === undefined || constant + rest < best)) best = constant + rest;
  }
  return best;
}

function narrow(known: Knowledge, place: Place, change: (fact: Fact) => Partial<Fact>): Knowledge {
  const old = factOf(known, place);
  const fact = { ...old, ...change(old) };
  if (fact.isNonZero && fact.min === 0n) fact.min = 1n;
  return known && fact.min <= fact.max ? new Map(known).set(place.term, fact) : undefined;
}

/** Learns that `a <= b + constant`. */
export function assumeAtMost(known: Knowledge, a: Value, b: Value, constant: bigint): Knowledge {
  if (a.min > b.max + constant) return undefined;
  let result = known;
  if (a.same) {
    const { term, offset } = a.same;
    const bounds = boundsWithout(b.below, (other) => other === term);
    result = narrow(result, a.same, ({ max, below }) => ({
      max: least(max, b.max + constant - offset),
      below: withBounds(below, bounds, constant - offset),
    }));
  }
  if (!b.same) return result;
  const lowest = a.min - constant - b.same.offset;
  return narrow(result, b.same, ({ min }) => ({ min: greatest(min, lowest) }));
}

/** Learns that `a != b`, as far as that says something of `a`. */
export function assumeDifferent(known: Knowledge, a: Value, b: Value): Knowledge {
  if (b.same && distanceTo(known, a, b.same.term) === b.same.offset) return assumeAtMost(known, a, b, -1n);
  if (b.min !== b.max) return known;
  if (a.min === b.min) return assumeAtMost(known, b, a, -1n);
  if (a.max === b.max) return assumeAtMost(known, a, b, -1n);
  return b.min === 0n && a.same?.offset === 0n ? narrow(known, a.same, () => ({ isNonZero: true })) : known;
}

/** Gives the place a new value. `marks` are those of the terms that change with it, its own included. */
export function store(known: Knowledge, place: Place, value: Value, marks: readonly string[]): Knowledge {
  if (!known) return undefined;
  const { term, whole } = place;
  const { min, max, isNonZero, below, same } = valueWithout(value, marks);
  const result = new Map(forget(known, marks)).set(term, { min, max, isNonZero, below, whole });
  const bound = (other: Place, constant: bigint): void => {
    const fact = factOf(result, other);
    result.set(other.term, { ...fact, below: withBounds(fact.below, new Map([[term, constant]])) });
  };
  if (same && same.term !== term) bound(same, -same.offset);
  if (value.same?.term !== term) return result;
  // After `i += 2`, what was at most `i` is at most `i - 2`.
  for (const [other, fact] of known) {
    const constant = fact.below.get(term);
    if (constant !== undefined && !isMarked(other, marks))
      bound({ term: other, whole: fact.whole }, constant - value.same.offset);
  }
  return result;
}

/** A value that is one of two, each with the knowledge that holds where it arises. */
export function eitherValue(a: Value, knownA: Knowledge, b: Value, knownB: Knowledge): Value {
  const below = new Map<Term, bigint>();
  for (const term of [...a.below.keys(), ...b.below.keys()]) {
    if (below.has(term) || below.size === MOST_BOUNDS) continue;
    const [first, second] = [distanceTo(knownA, a, term, 0), distanceTo(knownB, b, term, 0)];
    if (first === undefined || second === undefined) continue;
    if (greatest(first, second) <= LOOSEST_BOUND) below.set(term, greatest(first, second));
  }
  const isNonZero = excludesZero(a) && excludesZero(b);
  return { min: least(a.min, b.min), max: greatest(a.max, b.max), isNonZero, below };
}

export function join(a: Knowledge, b: Knowledge): Knowledge {
  if (!a || !b || a === b) return a ?? b;
  const joined = new Map<Term, Fact>();
  for (const [term, first] of a) {
    const second = b.get(term);
    if (first === second) joined.set(term, first);
    else if (second) joined.set(term, { ...eitherValue(first, a, second, b), whole: first.whole });
  }
  return joined;
}

/**
 * Weakens what holds at the head of a loop until it also holds after one more turn, in steps of which there are only
 * a few. Gives `head` itself if it held.
 */
export function widen(head: Known, next: Knowledge): Known {
  if (!next) return head;
  const widened = new Map<Term, Fact>();
  let isStable = true;
  for (const [term, old] of head) {
    if (old === next.get(term)) {
      widened.set(term, old);
      continue;
    }
    const { whole } = old;
    const now = factOf(next, { term, whole });
    const min = now.min >= old.min ? old.min : ([0n, -1n].find((low) => now.min >= low) ?? whole.min);
    const max = now.max <= old.max ? old.max : whole.max;
    const isNonZero = old.isNonZero && excludesZero(now);
    const below = boundsWithout(old.below, (other) => {
      const distance = distanceTo(next, now, other, 1);
      return distance === undefined || distance > old.below.get(other)!;
    });
    isStable &&= min === old.min && max === old.max && below === old.below && !isNonZero === !old.isNonZero;
    widened.set(term, { min, max, isNonZero, below, whole });
  }
  return isStable ? head : widened;
}

/** Spells out how the counters that enter a loop as constants compare, so that `found <= i` can outlast the constants. */
export function relateCounters(known: Known, marks: readonly string[]): Known {
  const counters = [...known].filter(([term, { min, max }]) => min === max && marks.includes(term));
  if (counters.length < 2) return known;
  const related = new Map(known);
  for (const [term, fact] of counters) {
    const bounds = counters.filter(([other]) => other !== term).map(([other, { min }]) => [other, -min] as const);
    related.set(term, { ...fact, below: withBounds(fact.below, new Map(bounds), fact.max) });
  }
  return related;
}

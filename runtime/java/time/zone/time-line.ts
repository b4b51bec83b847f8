import type { int } from "../../../core/primitives.ts";
import { dateOfEpochDay, SECONDS_PER_DAY } from "../iso-calendar.ts";
import type { ZoneOffset } from "../ZoneOffset.ts";
import type { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";
import type { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule.ts";

/** Where a zone's offsets come from. Times are epoch seconds within a few thousand years of now. */
export interface TimeLine {
  readonly isFixed: boolean;
  /** No transition comes before this time. */
  readonly start: number;
  /** From this time on, the transitions follow yearly rules, if there are any more. */
  readonly regularFrom: number;
  /** What the zone was made of, where that is known. */
  readonly definition?: ZoneDefinition;
  offsetAt(second: number): ZoneOffset;
  standardOffsetAt(second: number): ZoneOffset;
  /** The transitions later than `from` and no later than `to`, in order. */
  transitionsIn(from: number, to: number): ZoneOffsetTransition[];
  /** The same for two time lines that have the same offsets. */
  identity(): string;
}

export interface ZoneDefinition {
  readonly baseStandard: ZoneOffset;
  readonly baseWall: ZoneOffset;
  readonly standardTransitions: readonly ZoneOffsetTransition[];
  readonly transitions: readonly ZoneOffsetTransition[];
  readonly rules: readonly ZoneOffsetTransitionRule[];
}

export const SECONDS_PER_LEAP_YEAR = 366 * SECONDS_PER_DAY;

/** The offsets of a fixed zone, or of one that a program has put together. */
export function definedTimeLine(definition: ZoneDefinition): TimeLine {
  const { baseStandard, baseWall, standardTransitions, transitions, rules } = definition;
  const last = transitions.at(-1)?.$second ?? Infinity;
  const yearOf = (second: number): int => dateOfEpochDay(Math.floor(second / SECONDS_PER_DAY))[0];
  const transitionsIn = (from: number, to: number): ZoneOffsetTransition[] => {
    const found = [...transitions];
    for (let year = yearOf(from) - 1; to > last && year <= yearOf(to) + 1; year++) {
      found.push(...rules.map((rule) => rule.createTransition(year)).filter(({ $second }) => $second > last));
    }
    return found.filter(({ $second }) => $second > from && $second <= to);
  };
  const offsetIn = (list: readonly ZoneOffsetTransition[], second: number): ZoneOffset | undefined =>
    list.findLast(({ $second }) => $second <= second)?.getOffsetAfter();
  return {
    isFixed: baseStandard.equals(baseWall) && standardTransitions.length + transitions.length + rules.length === 0,
    start: (transitions.at(0)?.$second ?? 0) - 1,
    regularFrom: Math.max(0, transitions.at(-1)?.$second ?? 0, standardTransitions.at(-1)?.$second ?? 0),
    definition,
    offsetAt: (second) =>
      offsetIn(transitionsIn(second - 2 * SECONDS_PER_LEAP_YEAR, second), second) ??
      offsetIn(transitions, second) ??
      baseWall,
    standardOffsetAt: (second) => offsetIn(standardTransitions, second) ?? baseStandard,
    transitionsIn,
    identity: () => Object.values(definition).join(";"),
  };
}

import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { hashOf } from "../../util/elements.ts";
import { List } from "../../util/List.ts";
import { Duration } from "../Duration.ts";
import { required } from "../failures.ts";
import { Instant } from "../Instant.ts";
import { DAYS_PER_CYCLE, SECONDS_PER_DAY } from "../iso-calendar.ts";
import type { LocalDateTime } from "../LocalDateTime.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { definedTimeLine, SECONDS_PER_LEAP_YEAR, type TimeLine, type ZoneDefinition } from "./time-line.ts";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";
import type { ZoneOffsetTransitionRule } from "./ZoneOffsetTransitionRule.ts";

/** Far from the present, a time is looked up in a nearer cycle of 400 years. This is how many cycles away it is. */
function cyclesBeyond(epochDay: number, { start, regularFrom }: TimeLine): number {
  const late = epochDay - regularFrom / SECONDS_PER_DAY - 1000;
  const early = epochDay - start / SECONDS_PER_DAY + 1000;
  return Math.trunc((late > 0 ? late : Math.min(early, 0)) / DAYS_PER_CYCLE);
}

export class ZoneRules extends JavaObject {
  private readonly timeLine: TimeLine;
  private readonly fixed: ZoneOffset | undefined;

  private constructor(timeLine: TimeLine) {
    super();
    this.timeLine = timeLine;
    this.fixed = timeLine.isFixed ? timeLine.offsetAt(0) : undefined;
  }

  static of(offset: ZoneOffset): ZoneRules;
  static of(
    baseStandardOffset: ZoneOffset,
    baseWallOffset: ZoneOffset,
    standardOffsetTransitionList: List<ZoneOffsetTransition>,
    transitionList: List<ZoneOffsetTransition>,
    lastRules: List<ZoneOffsetTransitionRule>,
  ): ZoneRules;
  static of(
    baseStandard: ZoneOffset,
    baseWall: ZoneOffset = required(baseStandard, "offset"),
    standardTransitions: Iterable<ZoneOffsetTransition> = [],
    transitions: Iterable<ZoneOffsetTransition> = [],
    lastRules: Iterable<ZoneOffsetTransitionRule> = [],
  ): ZoneRules {
    const definition: ZoneDefinition = {
      baseStandard: required(baseStandard, "baseStandardOffset"),
      baseWall: required(baseWall, "baseWallOffset"),
      standardTransitions: [...required(standardTransitions, "standardOffsetTransitionList")],
      transitions: [...required(transitions, "transitionList")],
      rules: [...required(lastRules, "lastRules")],
    };
    if (definition.rules.length > 16) throw new IllegalArgumentException("Too many transition rules");
    return new ZoneRules(definedTimeLine(definition));
  }

  static $of(timeLine: TimeLine): ZoneRules {
    return timeLine.isFixed ? timeLine.offsetAt(0).getRules() : new ZoneRules(timeLine);
  }

  isFixedOffset(): boolean {
    return this.fixed !== undefined;
  }

  getOffset(time: Instant | LocalDateTime): ZoneOffset {
    if (this.fixed !== undefined) return this.fixed;
    if (time instanceof Instant) return this.timeLine.offsetAt(this.nearSecond(time));
    const found = this.$lookUp(time);
    return found instanceof ZoneOffset ? found : found.getOffsetBefore();
  }

  getValidOffsets(localDateTime: LocalDateTime): List<ZoneOffset> {
    const found = this.$lookUp(localDateTime);
    if (found instanceof ZoneOffset) return List.of(found);
    return found.isGap() ? List.of() : List.of(found.getOffsetBefore(), found.getOffsetAfter());
  }

  getTransition(localDateTime: LocalDateTime): ZoneOffsetTransition | null {
    const found = this.$lookUp(localDateTime);
    return found instanceof ZoneOffset ? null : found;
  }

  getStandardOffset(instant: Instant): ZoneOffset {
    return this.fixed ?? this.timeLine.standardOffsetAt(this.nearSecond(instant));
  }

  getDaylightSavings(instant: Instant): Duration {
    return Duration.ofSeconds(
      BigInt(this.getOffset(instant).getTotalSeconds() - this.getStandardOffset(instant).getTotalSeconds()),
    );
  }

  isDaylightSavings(instant: Instant): boolean {
    return !this.getStandardOffset(instant).equals(this.getOffset(instant));
  }

  isValidOffset(localDateTime: LocalDateTime, offset: ZoneOffset | null): boolean {
    const found = this.$lookUp(localDateTime);
    return found instanceof ZoneOffset ? found.equals(offset) : found.isValidOffset(offset);
  }

  nextTransition(instant: Instant): ZoneOffsetTransition | null {
    if (this.fixed !== undefined) return null;
    const { start, regularFrom } = this.timeLine;
    const second = Math.max(this.nearSecond(instant), start);
    for (
      let from = second;
      from < Math.max(second, regularFrom) + 2 * SECONDS_PER_LEAP_YEAR;
      from += SECONDS_PER_LEAP_YEAR
    ) {
      const found = this.timeLine.transitionsIn(from, from + SECONDS_PER_LEAP_YEAR).at(0);
      if (found !== undefined) return this.movedTo(instant.$epochDay, found);
    }
    return null;
  }

  previousTransition(instant: Instant): ZoneOffsetTransition | null {
    if (this.fixed !== undefined) return null;
    const { start, regularFrom } = this.timeLine;
    for (let to = this.nearSecond(instant) - (instant.getNano() === 0 ? 1 : 0); to > start;) {
      const found = this.timeLine.transitionsIn(to - 2 * SECONDS_PER_LEAP_YEAR, to).at(-1);
      if (found !== undefined) return this.movedTo(instant.$epochDay, found);
      to = Math.min(to - 2 * SECONDS_PER_LEAP_YEAR, regularFrom);
    }
    return null;
  }

  getTransitions(): List<ZoneOffsetTransition> {
    return List.of(...this.definition().transitions);
  }

  getTransitionRules(): List<ZoneOffsetTransitionRule> {
    return List.of(...this.definition().rules);
  }

  override equals(other: unknown): boolean {
    return other instanceof ZoneRules && this.timeLine.identity() === other.timeLine.identity();
  }

  override hashCode(): int {
    return hashOf(this.timeLine.identity());
  }

  override toString(): string {
    return `ZoneRules[currentStandardOffset=${this.timeLine.standardOffsetAt(this.timeLine.regularFrom).getId()}]`;
  }

  /** The one offset of a local time, or the transition in whose gap or overlap it lies. */
  $lookUp(local: LocalDateTime): ZoneOffset | ZoneOffsetTransition {
    if (this.fixed !== undefined) return this.fixed;
    const day = local.$date.$epochDay();
    const second = this.nearDay(day) * SECONDS_PER_DAY + local.$time.toSecondOfDay();
    // No offset is as large as a day.
    for (const transition of this.timeLine.transitionsIn(second - SECONDS_PER_DAY, second + SECONDS_PER_DAY)) {
      const before = transition.getOffsetBefore().getTotalSeconds();
      const after = transition.getOffsetAfter().getTotalSeconds();
      if (second < transition.$second + Math.min(before, after)) return transition.getOffsetBefore();
      if (second < transition.$second + Math.max(before, after)) return this.movedTo(day, transition);
    }
    return this.timeLine.offsetAt(second + SECONDS_PER_DAY);
  }

  private nearDay(epochDay: number): number {
    return epochDay - cyclesBeyond(epochDay, this.timeLine) * DAYS_PER_CYCLE;
  }

  private nearSecond(instant: Instant): number {
    return this.nearDay(instant.$epochDay) * SECONDS_PER_DAY + instant.$secondOfDay();
  }

  /** Takes a yearly transition from the nearer cycle back to that of `epochDay`. */
  private movedTo(epochDay: number, transition: ZoneOffsetTransition): ZoneOffsetTransition {
    const cycles = cyclesBeyond(epochDay, this.timeLine);
    if (cycles <= 0 || transition.$second <= this.timeLine.regularFrom) return transition;
    const dateTime = transition.getDateTimeBefore().plusYears(BigInt(cycles * 400));
    return ZoneOffsetTransition.of(dateTime, transition.getOffsetBefore(), transition.getOffsetAfter());
  }

  private definition(): ZoneDefinition {
    if (this.timeLine.definition !== undefined) return this.timeLine.definition;
    throw new UnsupportedOperationException(
      `The platform does not list the rules of ${this.timeLine.identity()}; use nextTransition or previousTransition`,
    );
  }
}
defineClass(ZoneRules, "java.time.zone.ZoneRules", { implements: [Serializable] });

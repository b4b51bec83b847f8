import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Duration } from "../Duration.ts";
import { required } from "../failures.ts";
import type { Instant } from "../Instant.ts";
import type { LocalDateTime } from "../LocalDateTime.ts";
import { compareNumbers } from "../longs.ts";
import type { ZoneOffset } from "../ZoneOffset.ts";

export class ZoneOffsetTransition extends JavaObject implements Comparable<ZoneOffsetTransition> {
  /** The epoch second, which is exact within some 285 million years of now. */
  readonly $second: number;
  private readonly dateTime: LocalDateTime;
  private readonly before: ZoneOffset;
  private readonly after: ZoneOffset;

  private constructor(dateTime: LocalDateTime, before: ZoneOffset, after: ZoneOffset) {
    super();
    this.dateTime = dateTime;
    this.before = before;
    this.after = after;
    this.$second = Number(this.toEpochSecond());
  }

  static of(transition: LocalDateTime, offsetBefore: ZoneOffset, offsetAfter: ZoneOffset): ZoneOffsetTransition {
    required(transition, "transition");
    if (required(offsetBefore, "offsetBefore").equals(required(offsetAfter, "offsetAfter"))) {
      throw new IllegalArgumentException("Offsets must not be equal");
    }
    if (transition.getNano() !== 0) throw new IllegalArgumentException("Nano-of-second must be zero");
    return new ZoneOffsetTransition(transition, offsetBefore, offsetAfter);
  }

  getInstant(): Instant {
    return this.dateTime.toInstant(this.before);
  }

  toEpochSecond(): long {
    return this.dateTime.toEpochSecond(this.before);
  }

  getDateTimeBefore(): LocalDateTime {
    return this.dateTime;
  }

  getDateTimeAfter(): LocalDateTime {
    return this.dateTime.plus(this.getDuration());
  }

  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  getDuration(): Duration {
    return Duration.ofSeconds(BigInt(this.after.getTotalSeconds() - this.before.getTotalSeconds()));
  }

  isGap(): boolean {
    return this.after.getTotalSeconds() > this.before.getTotalSeconds();
  }

  isOverlap(): boolean {
    return !this.isGap();
  }

  isValidOffset(offset: ZoneOffset | null): boolean {
    return this.isOverlap() && (this.before.equals(offset) || this.after.equals(offset));
  }

  compareTo(other: ZoneOffsetTransition): int {
    return compareNumbers(this.toEpochSecond(), other.toEpochSecond());
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ZoneOffsetTransition &&
      this.dateTime.equals(other.dateTime) &&
      this.before.equals(other.before) &&
      this.after.equals(other.after)
    );
  }

  override hashCode(): int {
    const after = this.after.hashCode();
    return this.dateTime.hashCode() ^ this.before.hashCode() ^ ((after << 16) | (after >>> 16));
  }

  override toString(): string {
    const kind = this.isGap() ? "Gap" : "Overlap";
    return `Transition[${kind} at ${this.dateTime.toString()}${this.before.getId()} to ${this.after.getId()}]`;
  }
}
defineClass(ZoneOffsetTransition, "java.time.zone.ZoneOffsetTransition", { implements: [Comparable, Serializable] });

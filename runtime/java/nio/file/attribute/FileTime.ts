import { defineClass } from "../../../../core/define.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { Comparable } from "../../../lang/Comparable.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { Instant } from "../../../time/Instant.ts";
import type { TimeUnit } from "../../../util/concurrent/TimeUnit.ts";

const BILLION = 1_000_000_000n;

function clamp(value: bigint, min: bigint, max: bigint): bigint {
  return value < min ? min : value > max ? max : value;
}

export class FileTime extends JavaObject implements Comparable<FileTime> {
  /** Since the epoch. */
  readonly $nanos: bigint;

  private constructor(nanos: bigint) {
    super();
    this.$nanos = nanos;
  }

  static $ofNanos(nanos: bigint): FileTime {
    return new FileTime(nanos);
  }

  static from(value: long, unit: TimeUnit): FileTime {
    return new FileTime(value * unit.toNanos(1n));
  }

  static from_Instant(instant: Instant): FileTime {
    return new FileTime(instant.getEpochSecond() * BILLION + BigInt(instant.getNano()));
  }

  static fromMillis(millis: long): FileTime {
    return new FileTime(millis * 1_000_000n);
  }

  to(unit: TimeUnit): long {
    return this.count(unit.toNanos(1n));
  }

  toMillis(): long {
    return this.count(1_000_000n);
  }

  toInstant(): Instant {
    const nanos = clamp(
      this.$nanos,
      FileTime.from_Instant(Instant.MIN).$nanos,
      FileTime.from_Instant(Instant.MAX).$nanos,
    );
    return Instant.ofEpochSecond(nanos / BILLION, nanos % BILLION);
  }

  compareTo(other: FileTime): int {
    return Math.sign(Number(this.$nanos - other.$nanos));
  }

  override equals(other: unknown): boolean {
    return other instanceof FileTime && this.$nanos === other.$nanos;
  }

  override hashCode(): int {
    return this.toInstant().hashCode();
  }

  /** XML Schema's form, which has no year 0, no plus sign and no trailing zeros. */
  override toString(): string {
    return this.toInstant()
      .toString()
      .replace(/(\.\d*?)0+Z$/, "$1Z")
      .replace(/^[+-]?\d+/, (digits) => {
        const year = Number(digits);
        return (year > 0 ? "" : "-") + String(year > 0 ? year : 1 - year).padStart(4, "0");
      });
  }

  private count(unitNanos: bigint): long {
    return clamp(this.$nanos / unitNanos, -(2n ** 63n), 2n ** 63n - 1n);
  }
}
defineClass(FileTime, "java.nio.file.attribute.FileTime", { implements: [Comparable] });

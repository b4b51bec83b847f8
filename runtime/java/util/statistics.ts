import { doubleToString } from "../../core/float-text.ts";
import type { double, int, long } from "../../core/primitives.ts";
import type { JavaObject } from "../lang/Object.ts";

// What the three summary statistics, and the collectors that sum, have in common.

/** The `long` sum of ints, kept in a number for as long as that is exact. */
export class IntSum {
  private settled: long = 0n;
  private pending = 0;

  add(value: int): void {
    this.pending += value;
    if (Math.abs(this.pending) > 2 ** 52) this.addLong(0n);
  }

  addLong(value: long): void {
    this.settled = BigInt.asIntN(64, this.total() + value);
    this.pending = 0;
  }

  total(): long {
    return BigInt.asIntN(64, this.settled + BigInt(this.pending));
  }
}

/** Kahan summation. */
export class CompensatedSum {
  private sum: double = 0;
  /** By how much `sum` is too large. */
  private excess: double = 0;
  /** Compensation turns an infinite sum into NaN; this one stays infinite. */
  private plainSum: double = 0;

  add(value: double): void {
    this.plainSum += value;
    this.compensate(value);
  }

  addAll(other: CompensatedSum): void {
    this.plainSum += other.plainSum;
    this.compensate(other.sum);
    this.compensate(-other.excess);
  }

  total(): double {
    const total = this.sum - this.excess;
    return Number.isNaN(total) && Math.abs(this.plainSum) === Infinity ? this.plainSum : total;
  }

  private compensate(value: double): void {
    const corrected = value - this.excess;
    const sum = this.sum + corrected;
    this.excess = sum - this.sum - corrected;
    this.sum = sum;
  }
}

interface Statistics<N> extends JavaObject {
  getCount(): long;
  getSum(): N;
  getMin(): N;
  getMax(): N;
  getAverage(): double;
}

export function describeStatistics<N>(of: Statistics<N>, show: (value: N) => string): string {
  const range = `min=${show(of.getMin())}, average=${sixDecimals(of.getAverage())}, max=${show(of.getMax())}`;
  return `${of.getClass().getSimpleName()}{count=${of.getCount()}, sum=${show(of.getSum())}, ${range}}`;
}

/** `%f`, which rounds the shortest decimal form half up. `Formatter` would be too much to import. */
export function sixDecimals(value: double): string {
  if (!Number.isFinite(value)) return `${value}`;
  const [mantissa, exponent = "0"] = doubleToString(Math.abs(value)).split("E");
  const [whole, fraction] = mantissa.split(".");
  const shift = BigInt(Number(exponent) - fraction.length + 7);
  const digits = BigInt(whole + fraction);
  const tenMillionths = shift < 0n ? digits / 10n ** -shift : digits * 10n ** shift;
  const text = `${(tenMillionths + 5n) / 10n}`.padStart(7, "0");
  return `${value < 0 || Object.is(value, -0) ? "-" : ""}${text.slice(0, -6)}.${text.slice(-6)}`;
}

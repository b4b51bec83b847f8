// Values in a range, drawn without bias from a generator's unbounded ones.
import type { double, float, int, long } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaMath } from "../../lang/Math.ts";
import { itself } from "../elements.ts";
import type { RandomGenerator } from "./RandomGenerator.ts";

export function checkBound(bound: int | long): void {
  if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
}

export function checkFiniteBound(bound: double): void {
  if (!(bound > 0 && bound < Infinity)) throw new IllegalArgumentException("bound must be finite and positive");
}

export function checkOrigin<N extends number | bigint>(origin: N, bound: N): void {
  if (!(origin > -Infinity && origin < bound && bound < Infinity)) {
    throw new IllegalArgumentException("bound must be greater than origin");
  }
}

export function checkStreamSize(size: long): void {
  if (size < 0n) throw new IllegalArgumentException("size must be non-negative");
}

export function intBetween(generator: RandomGenerator, origin: int, bound: int): int {
  const span = bound - origin;
  if ((span & (span - 1)) === 0) return origin + (generator.nextInt() & (span - 1));
  for (;;) {
    const bits = generator.nextInt();
    if (span > 2 ** 31) {
      if (bits >= origin && bits < bound) return bits;
    } else {
      const offset = (bits >>> 1) % span;
      // The last, incomplete run of `span` values would favour the low offsets.
      if ((bits >>> 1) - offset + span <= 2 ** 31) return origin + offset;
    }
  }
}

export function longBetween(generator: RandomGenerator, origin: long, bound: long): long {
  const span = bound - origin;
  if ((span & (span - 1n)) === 0n) return origin + (generator.nextLong() & (span - 1n));
  for (;;) {
    const bits = generator.nextLong();
    if (span > 1n << 63n) {
      if (bits >= origin && bits < bound) return bits;
    } else {
      const candidate = BigInt.asUintN(64, bits) >> 1n;
      const offset = candidate % span;
      if (candidate - offset + span <= 1n << 63n) return origin + offset;
    }
  }
}

export function doubleBetween(generator: RandomGenerator, origin: double, bound: double): double {
  const value = scale(generator.nextDouble(), origin, bound, itself);
  return value < bound ? value : JavaMath.nextDown(bound);
}

export function floatBetween(generator: RandomGenerator, origin: float, bound: float): float {
  const value = scale(generator.nextFloat(), origin, bound, Math.fround);
  return value < bound ? value : JavaMath.nextDown_float(bound);
}

/** Works in halves where the span would overflow. */
function scale(fraction: number, origin: number, bound: number, round: (value: number) => number): number {
  const span = round(bound - origin);
  if (span < Infinity) return round(round(fraction * span) + origin);
  return round(2 * scale(fraction, round(origin / 2), round(bound / 2), round));
}

/** 64 bits that differ from run to run. */
export function unpredictableSeed(): long {
  const half = (): bigint => BigInt(Math.floor(Math.random() * 2 ** 32));
  return BigInt.asIntN(64, (half() << 32n) | half());
}

// Random numbers and primes. They draw from the generator just as the JVM does, so that a seed gives the same ones.
import type { int } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { Random } from "../util/Random.ts";
import { fromBytes } from "./integers.ts";
import { isStrongLucasProbablePrime, isStrongProbablePrime } from "./primes.ts";

export function randomBits(count: int, random: Random): bigint {
  if (count < 0) throw new IllegalArgumentException("numBits must be non-negative");
  const bytes = new Int8Array(Math.ceil(count / 8));
  if (count > 0) random.nextBytes(bytes);
  return BigInt.asUintN(count, fromBytes(bytes));
}

/** From this length on, the search goes upward from one random start; below it, each candidate is drawn afresh. */
const SEARCHED_BITS = 95;

/** A candidate with a factor below the limit is dropped without a draw. */
const DRAWN_FACTOR_LIMIT = 42;
const SEARCHED_FACTOR_LIMIT = 19_200;

/** The most rounds of Miller-Rabin for a length below each bound. */
const ROUNDS: readonly (readonly [bound: number, rounds: int])[] = [
  [100, 50],
  [256, 27],
  [512, 15],
  [768, 8],
  [1024, 4],
];

export function randomPrime(bits: int, certainty: int, random: Random): bigint {
  if (bits < 2) throw new ArithmeticException("bitLength < 2");
  const top = 1n << BigInt(bits - 1);
  const factors = oddPrimesBelow(bits >= SEARCHED_BITS ? SEARCHED_FACTOR_LIMIT : bits > 6 ? DRAWN_FACTOR_LIMIT : 0);
  const passes = (n: bigint): boolean => factors.every((p) => n % p !== 0n) && passesTests(n, bits, certainty, random);
  for (;;) {
    if (bits >= SEARCHED_BITS) {
      for (let n = randomBits(bits, random) | top | 1n; n < 2n * top; n += 2n) if (passes(n)) return n;
    } else {
      let drawn = 0n;
      for (let i = 0; i < bits; i += 32) drawn = (drawn << 32n) | BigInt(random.nextInt() >>> 0);
      const n = BigInt.asUintN(bits, drawn) | top | (bits > 2 ? 1n : 0n);
      if (bits < 4 || passes(n)) return n;
    }
  }
}

function passesTests(n: bigint, bits: int, certainty: int, random: Random): boolean {
  const most = ROUNDS.find(([bound]) => bits < bound)?.[1] ?? 2;
  for (let rounds = Math.min(most, Math.ceil(certainty / 2)); rounds > 0;) {
    const base = randomBits(bits, random);
    if (base <= 1n || base >= n) continue;
    if (!isStrongProbablePrime(n, base)) return false;
    rounds--;
  }
  return bits < ROUNDS[0][0] || isStrongLucasProbablePrime(n);
}

function oddPrimesBelow(limit: int): bigint[] {
  const isComposite = new Uint8Array(limit);
  const primes: bigint[] = [];
  for (let n = 3; n < limit; n += 2) {
    if (isComposite[n] === 1) continue;
    primes.push(BigInt(n));
    for (let multiple = n * n; multiple < limit; multiple += n) isComposite[multiple] = 1;
  }
  return primes;
}

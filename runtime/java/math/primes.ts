// The Baillie-PSW test, which no known composite passes, and none below 2^64.
import { abs, floorMod, lowestSetBit, modPow, squareRoot } from "./integers.ts";

const TRIAL_LIMIT = 256n;

export function isPrime(n: bigint): boolean {
  if ((n & 1n) === 0n || n < 3n) return n === 2n;
  for (let divisor = 3n; divisor < TRIAL_LIMIT; divisor += 2n) if (n % divisor === 0n) return n === divisor;
  return n < TRIAL_LIMIT * TRIAL_LIMIT || (isStrongProbablePrime(n, 2n) && isStrongLucasProbablePrime(n));
}

export function nextPrime(after: bigint): bigint {
  let candidate = after + 1n;
  while (!isPrime(candidate)) candidate++;
  return candidate;
}

/** One round of Miller-Rabin. */
export function isStrongProbablePrime(n: bigint, base: bigint): boolean {
  const twos = lowestSetBit(n - 1n);
  let x = modPow(base, (n - 1n) >> BigInt(twos), n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

/** With Selfridge's parameters: P = 1, and the first D of 5, -7, 9, ... that is no square modulo n. */
export function isStrongLucasProbablePrime(n: bigint): boolean {
  if (squareRoot(n) ** 2n === n) return false;
  let d = 5n;
  while (jacobi(d, n) !== -1) d = (abs(d) + 2n) * (d < 0n ? 1n : -1n);
  const q = (1n - d) / 4n;
  const half = (x: bigint): bigint => (((x & 1n) === 0n ? x : x + n) / 2n) % n;
  const twos = lowestSetBit(n + 1n);
  let [u, v, qPower] = [0n, 2n, 1n];
  for (const bit of ((n + 1n) >> BigInt(twos)).toString(2)) {
    [u, v, qPower] = [(u * v) % n, (v * v - 2n * qPower) % n, (qPower * qPower) % n];
    if (bit === "1") [u, v, qPower] = [half(u + v), half(d * u + v), (qPower * q) % n];
  }
  for (let i = 0; i < twos && v !== 0n; i++) {
    if (i === twos - 1) return u === 0n;
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return true;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [floorMod(top, bottom), bottom, 1];
  while (a !== 0n) {
    for (; (a & 1n) === 0n; a >>= 1n) if ((n & 7n) === 3n || (n & 7n) === 5n) sign = -sign;
    if ((a & n & 3n) === 3n) sign = -sign;
    [a, n] = [n % a, a];
  }
  return n === 1n ? sign : 0;
}

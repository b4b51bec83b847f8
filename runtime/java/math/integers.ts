// Arithmetic that `bigint` lacks.
import type { int } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";

/** V8's limit, which is half of the JVM's. */
const MAX_BITS = 2 ** 30;

export function checkSize(bits: number): void {
  if (bits >= MAX_BITS) throw new ArithmeticException("BigInteger would overflow supported range");
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function compare(left: bigint, right: bigint): int {
  return left < right ? -1 : left === right ? 0 : 1;
}

/** In two's complement, without the sign bit. */
export function bitLength(value: bigint): int {
  const bits = value < 0n ? ~value : value;
  if (bits <= 0xffffffffn) return 32 - Math.clz32(Number(bits));
  const hex = bits.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function lowestSetBit(value: bigint): int {
  return value === 0n ? -1 : bitLength((value & -value) - 1n);
}

/** The 32-bit words of a value that is not negative, highest first. */
export function wordsOf(value: bigint): int[] {
  if (value <= 0xffffffffn) return [Number(value) | 0];
  const hex = value.toString(16);
  const words: int[] = [];
  for (let end = hex.length % 8 || 8; end <= hex.length; end += 8)
    words.push(parseInt(hex.substring(end - 8, end), 16) | 0);
  return words;
}

export function integerHash(value: bigint): int {
  const hash = wordsOf(abs(value)).reduce((sum, word) => (Math.imul(sum, 31) + word) | 0, 0);
  return value < 0n ? -hash | 0 : hash;
}

export function fromBytes(bytes: Int8Array): bigint {
  let hex = "0x0";
  for (const byte of bytes) hex += ((byte & 0xff) | 0x100).toString(16).slice(1);
  return BigInt(hex);
}

export function toBytes(value: bigint): Int8Array {
  const length = (bitLength(value) >> 3) + 1;
  const hex = BigInt.asUintN(8 * length, value)
    .toString(16)
    .padStart(2 * length, "0");
  return new Int8Array(length).map((_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16));
}

export function shiftLeft(value: bigint, distance: number): bigint {
  if (value === 0n) return value;
  checkSize(distance);
  return value << BigInt(distance);
}

export function power(base: bigint, exponent: int): bigint {
  if (abs(base) > 1n) checkSize(Math.max(bitLength(base) - 1, Math.log2(Number(abs(base) & 0xffffffffn))) * exponent);
  return base ** BigInt(exponent);
}

export function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [abs(left), abs(right)];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

export function floorMod(value: bigint, modulus: bigint): bigint {
  const rest = value % modulus;
  return rest < 0n ? rest + modulus : rest;
}

/** Takes the exponent a hexadecimal digit at a time. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  const powers = [1n, floorMod(base, modulus)];
  let result = 1n;
  for (const digit of exponent.toString(16)) {
    const index = parseInt(digit, 16);
    while (powers.length <= index) powers.push((powers[powers.length - 1] * powers[1]) % modulus);
    for (let i = 0; i < 4; i++) result = (result * result) % modulus;
    result = (result * powers[index]) % modulus;
  }
  return result;
}

export function modInverse(value: bigint, modulus: bigint): bigint {
  let [a, b, x, y] = [floorMod(value, modulus), modulus, 1n, 0n];
  while (b !== 0n) {
    const quotient = a / b;
    [a, b, x, y] = [b, a - quotient * b, y, x - quotient * y];
  }
  if (a !== 1n) throw new ArithmeticException("BigInteger not invertible.");
  return floorMod(x, modulus);
}

/** Rounds down. The root of the upper half of the bits is one step of Newton's method from the answer. */
export function squareRoot(value: bigint): bigint {
  if (value < 1n << 52n) return BigInt(Math.floor(Math.sqrt(Number(value))));
  const shift = BigInt((bitLength(value) >> 2) - 1);
  const estimate = squareRoot(value >> (2n * shift)) << shift;
  let root = (estimate + value / estimate) >> 1n;
  while (root * root > value) root--;
  return root;
}

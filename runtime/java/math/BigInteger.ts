import { arrayOf } from "../../core/arrays.ts";
import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { decimalToFloat } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, double, float, int, long, short } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { usableRadix } from "../lang/integer-text.ts";
import { Integer } from "../lang/Integer.ts";
import { JavaNumber } from "../lang/Number.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { checkCount } from "../lang/string-bounds.ts";
import type { Random } from "../util/Random.ts";
import {
  abs,
  bitLength,
  compare,
  floorMod,
  fromBytes,
  gcd,
  integerHash,
  lowestSetBit,
  modInverse,
  modPow,
  power,
  shiftLeft,
  squareRoot,
  toBytes,
  wordsOf,
} from "./integers.ts";
import { parseInteger } from "./parsing.ts";
import { isPrime, nextPrime } from "./primes.ts";
import { randomBits, randomPrime } from "./random-integers.ts";

/** The values from -16 to 16, which `valueOf` shares. */
const cache: BigInteger[] = [];

export class BigInteger extends JavaNumber implements Comparable<BigInteger> {
  static readonly ZERO: BigInteger = BigInteger.valueOf(0n);
  static readonly ONE: BigInteger = BigInteger.valueOf(1n);
  static readonly TWO: BigInteger = BigInteger.valueOf(2n);
  static readonly TEN: BigInteger = BigInteger.valueOf(10n);

  declare readonly $value: bigint;

  constructor(value: bigint);
  constructor(text: string, radix?: int);
  constructor(bytes: Int8Array);
  constructor(bytes: Int8Array, offset: int, length: int);
  constructor(signum: int, magnitude: Int8Array);
  constructor(signum: int, magnitude: Int8Array, offset: int, length: int);
  constructor(bits: int, random: Random);
  constructor(bits: int, certainty: int, random: Random);
  constructor(
    first: bigint | string | Int8Array | int,
    second?: int | Int8Array | Random,
    third?: int | Random,
    fourth?: int,
  ) {
    super();
    if (typeof first === "bigint") this.$value = first;
    else if (typeof first === "string") this.$value = parseInteger(first, (second ?? 10) as int);
    else if (typeof first !== "number")
      this.$value = fromTwosComplement(first, second as int | undefined, third as int | undefined);
    else if (second instanceof Int8Array) this.$value = fromMagnitude(first, second, third as int | undefined, fourth);
    else if (typeof second === "number") this.$value = randomPrime(first, second, third as Random);
    else this.$value = randomBits(first, nonNull(second));
  }

  static override valueOf(value: long): BigInteger {
    return value >= -16n && value <= 16n
      ? (cache[Number(value) + 16] ??= new BigInteger(value))
      : new BigInteger(value);
  }

  static probablePrime(bits: int, random: Random): BigInteger {
    return new BigInteger(bits, 100, random);
  }

  add(other: BigInteger): BigInteger {
    return of(this.$value + other.$value);
  }

  subtract(other: BigInteger): BigInteger {
    return of(this.$value - other.$value);
  }

  multiply(other: BigInteger): BigInteger {
    return of(this.$value * other.$value);
  }

  parallelMultiply(other: BigInteger): BigInteger {
    return of(this.$value * other.$value);
  }

  divide(divisor: BigInteger): BigInteger {
    return of(this.$value / nonZero(divisor));
  }

  remainder(divisor: BigInteger): BigInteger {
    return of(this.$value % nonZero(divisor));
  }

  divideAndRemainder(divisor: BigInteger): BigInteger[] {
    const quotient = this.$value / nonZero(divisor);
    return arrayOf<BigInteger>(BigInteger, [of(quotient), of(this.$value - quotient * divisor.$value)]);
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    return of(power(this.$value, exponent));
  }

  sqrt(): BigInteger {
    if (this.$value < 0n) throw new ArithmeticException("Negative BigInteger");
    return of(squareRoot(this.$value));
  }

  sqrtAndRemainder(): BigInteger[] {
    const root = this.sqrt();
    return arrayOf<BigInteger>(BigInteger, [root, of(this.$value - root.$value ** 2n)]);
  }

  gcd(other: BigInteger): BigInteger {
    return of(gcd(this.$value, other.$value));
  }

  abs(): BigInteger {
    return this.$value < 0n ? this.negate() : this;
  }

  negate(): BigInteger {
    return of(-this.$value);
  }

  signum(): int {
    return compare(this.$value, 0n);
  }

  mod(modulus: BigInteger): BigInteger {
    return of(floorMod(this.$value, positive(modulus)));
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    const m = positive(modulus);
    const result = modPow(this.$value, abs(exponent.$value), m);
    return of(exponent.$value < 0n ? modInverse(result, m) : result);
  }

  modInverse(modulus: BigInteger): BigInteger {
    return of(modInverse(this.$value, positive(modulus)));
  }

  shiftLeft(distance: int): BigInteger {
    return of(shiftLeft(this.$value, distance));
  }

  shiftRight(distance: int): BigInteger {
    return of(shiftLeft(this.$value, -distance));
  }

  and(other: BigInteger): BigInteger {
    return of(this.$value & other.$value);
  }

  or(other: BigInteger): BigInteger {
    return of(this.$value | other.$value);
  }

  xor(other: BigInteger): BigInteger {
    return of(this.$value ^ other.$value);
  }

  not(): BigInteger {
    return of(~this.$value);
  }

  andNot(other: BigInteger): BigInteger {
    return of(this.$value & ~other.$value);
  }

  testBit(index: int): boolean {
    return ((this.$value >> BigInt(bitAddress(index))) & 1n) === 1n;
  }

  setBit(index: int): BigInteger {
    return of(this.$value | shiftLeft(1n, bitAddress(index)));
  }

  clearBit(index: int): BigInteger {
    return of(this.$value & ~shiftLeft(1n, bitAddress(index)));
  }

  flipBit(index: int): BigInteger {
    return of(this.$value ^ shiftLeft(1n, bitAddress(index)));
  }

  getLowestSetBit(): int {
    return lowestSetBit(this.$value);
  }

  bitLength(): int {
    return bitLength(this.$value);
  }

  bitCount(): int {
    return wordsOf(this.$value < 0n ? ~this.$value : this.$value).reduce(
      (sum, word) => sum + Integer.bitCount(word),
      0,
    );
  }

  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || isPrime(abs(this.$value));
  }

  nextProbablePrime(): BigInteger {
    if (this.$value < 0n) throw new ArithmeticException(`start < 0: ${this.$value}`);
    return of(nextPrime(this.$value));
  }

  compareTo(other: BigInteger): int {
    return compare(this.$value, cast(other, BigInteger).$value);
  }

  min(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  override equals(other: unknown): boolean {
    return other instanceof BigInteger && other.$value === this.$value;
  }

  override hashCode(): int {
    return integerHash(this.$value);
  }

  override toString(): string {
    return this.toString_int(10);
  }

  toString_int(radix: int): string {
    return this.$value.toString(usableRadix(radix));
  }

  toByteArray(): Int8Array {
    return toBytes(this.$value);
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.$value));
  }

  longValue(): long {
    return BigInt.asIntN(64, this.$value);
  }

  floatValue(): float {
    return (this.$value < 0n ? -1 : 1) * decimalToFloat(`${abs(this.$value)}`);
  }

  doubleValue(): double {
    return Number(this.$value);
  }

  longValueExact(): long {
    return fitted(this.$value, 64, "long");
  }

  intValueExact(): int {
    return Number(fitted(this.$value, 32, "int"));
  }

  shortValueExact(): short {
    return Number(fitted(this.$value, 16, "short"));
  }

  byteValueExact(): byte {
    return Number(fitted(this.$value, 8, "byte"));
  }
}
defineClass(BigInteger, "java.math.BigInteger", { implements: [Comparable] });

function of(value: bigint): BigInteger {
  return value === 0n ? BigInteger.ZERO : new BigInteger(value);
}

function nonZero(divisor: BigInteger): bigint {
  if (divisor.$value === 0n) throw new ArithmeticException("BigInteger divide by zero");
  return divisor.$value;
}

function positive(modulus: BigInteger): bigint {
  if (modulus.$value <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
  return modulus.$value;
}

function bitAddress(index: int): int {
  if (index < 0) throw new ArithmeticException("Negative bit address");
  return index;
}

function fitted(value: bigint, bits: int, type: string): bigint {
  if (BigInt.asIntN(bits, value) !== value) throw new ArithmeticException(`BigInteger out of ${type} range`);
  return value;
}

function unsignedSlice(bytes: Int8Array, offset: int, length: int): bigint {
  checkCount(offset, length, bytes.length, IndexOutOfBoundsException);
  return fromBytes(bytes.subarray(offset, offset + length));
}

function fromTwosComplement(bytes: Int8Array, offset: int = 0, length: int = bytes.length): bigint {
  if (bytes.length === 0) throw new NumberFormatException("Zero length BigInteger");
  return BigInt.asIntN(Math.max(8 * length, 0), unsignedSlice(bytes, offset, length));
}

function fromMagnitude(signum: int, bytes: Int8Array, offset: int = 0, length: int = bytes.length): bigint {
  if (Math.abs(signum) > 1) throw new NumberFormatException("Invalid signum value");
  const magnitude = unsignedSlice(bytes, offset, length);
  if (signum === 0 && magnitude !== 0n) throw new NumberFormatException("signum-magnitude mismatch");
  return BigInt(signum) * magnitude;
}

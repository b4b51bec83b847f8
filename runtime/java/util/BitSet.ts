import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { longHash } from "../lang/long-halves.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Integer } from "../lang/Integer.ts";
import { NegativeArraySizeException } from "../lang/NegativeArraySizeException.ts";
import { JavaObject } from "../lang/Object.ts";
import type { ByteBuffer } from "../nio/ByteBuffer.ts";
import type { LongBuffer } from "../nio/LongBuffer.ts";
import { DISTINCT, ORDERED, SIZED, SORTED } from "./characteristics.ts";
import { type Action, StepCursor } from "./cursors.ts";
import { IntPipeline, type IntStream } from "./stream/IntStream.ts";
import { lateOrigin } from "./stream/pipeline.ts";

/** Keeps its bits in 32-bit words, always an even number of them, so that it grows as the JVM's 64-bit words do. */
export class BitSet extends JavaObject {
  private $words: Int32Array;
  /** No word from here on has a bit set, and the word before has. */
  private $used: int = 0;
  /** The size was asked for, so `clone` does not trim it. */
  private $keepsSize: boolean;

  constructor(nbits?: int) {
    super();
    if (nbits !== undefined && nbits < 0) throw new NegativeArraySizeException(`nbits < 0: ${nbits}`);
    this.$words = new Int32Array(2 * Math.ceil((nbits ?? 64) / 64));
    this.$keepsSize = nbits !== undefined;
  }

  static override valueOf(bits: BigInt64Array | Int8Array): BitSet {
    const bytes = new Int8Array(bits.buffer, bits.byteOffset, bits.byteLength);
    const length = bytes.findLastIndex((value) => value !== 0) + 1;
    const set = new BitSet(length * 8);
    new Int8Array(set.$words.buffer).set(bytes.subarray(0, length));
    set.$keepsSize = false;
    set.$recount(set.$words.length);
    return set;
  }

  static valueOf_ByteBuffer(bits: ByteBuffer): BitSet {
    return BitSet.valueOf(bits.$bytes(bits.position(), bits.remaining()));
  }

  static valueOf_LongBuffer(bits: LongBuffer): BitSet {
    return BitSet.valueOf(
      BigInt64Array.from({ length: bits.remaining() }, (_, i) => bits.get_int(bits.position() + i)),
    );
  }

  toByteArray(): Int8Array {
    return new Int8Array(this.$words.buffer).slice(0, Math.ceil(this.length() / 8));
  }

  toLongArray(): BigInt64Array {
    return new BigInt64Array(this.$words.buffer).slice(0, Math.ceil(this.$used / 2));
  }

  get(bitIndex: int): boolean {
    checkBit(bitIndex, "bitIndex");
    return (this.$word(bitIndex >> 5) & (1 << bitIndex)) !== 0;
  }

  get_int_int(fromIndex: int, toIndex: int): BitSet {
    checkBitRange(fromIndex, toIndex);
    const count = Math.max(0, Math.min(toIndex, this.length()) - fromIndex);
    const part = new BitSet(count);
    for (let i = this.nextSetBit(fromIndex); i >= 0 && i < toIndex; i = this.nextSetBit(i + 1)) part.set(i - fromIndex);
    return part;
  }

  set(bitIndex: int): void {
    checkBit(bitIndex, "bitIndex");
    this.$extend((bitIndex >> 5) + 1);
    this.$words[bitIndex >> 5] |= 1 << bitIndex;
  }

  set_int_boolean(bitIndex: int, value: boolean): void {
    if (value) this.set(bitIndex);
    else this.clear_int(bitIndex);
  }

  set_int_int(fromIndex: int, toIndex: int): void {
    checkBitRange(fromIndex, toIndex);
    this.$updateRange(fromIndex, toIndex, (word, mask) => word | mask);
  }

  set_int_int_boolean(fromIndex: int, toIndex: int, value: boolean): void {
    if (value) this.set_int_int(fromIndex, toIndex);
    else this.clear_int_int(fromIndex, toIndex);
  }

  flip(bitIndex: int): void {
    checkBit(bitIndex, "bitIndex");
    this.$extend((bitIndex >> 5) + 1);
    this.$words[bitIndex >> 5] ^= 1 << bitIndex;
    this.$recount(this.$used);
  }

  flip_int_int(fromIndex: int, toIndex: int): void {
    checkBitRange(fromIndex, toIndex);
    this.$updateRange(fromIndex, toIndex, (word, mask) => word ^ mask);
  }

  clear(): void {
    this.$words.fill(0, 0, this.$used);
    this.$used = 0;
  }

  clear_int(bitIndex: int): void {
    checkBit(bitIndex, "bitIndex");
    if (bitIndex >> 5 >= this.$used) return;
    this.$words[bitIndex >> 5] &= ~(1 << bitIndex);
    this.$recount(this.$used);
  }

  clear_int_int(fromIndex: int, toIndex: int): void {
    checkBitRange(fromIndex, toIndex);
    this.$updateRange(fromIndex, Math.min(toIndex, this.$used * 32), (word, mask) => word & ~mask);
  }

  nextSetBit(fromIndex: int): int {
    return this.$next(fromIndex, 0);
  }

  nextClearBit(fromIndex: int): int {
    const found = this.$next(fromIndex, -1);
    return found >= 0 ? found : Math.max(fromIndex, this.$used * 32);
  }

  previousSetBit(fromIndex: int): int {
    return this.$previous(Math.min(fromIndex, this.$used * 32), 0);
  }

  previousClearBit(fromIndex: int): int {
    return this.$previous(fromIndex, -1);
  }

  length(): int {
    return this.$used === 0 ? 0 : (this.$used * 32 - Math.clz32(this.$words[this.$used - 1])) | 0;
  }

  size(): int {
    return (this.$words.length * 32) | 0;
  }

  isEmpty(): boolean {
    return this.$used === 0;
  }

  cardinality(): int {
    let count = 0;
    for (let i = 0; i < this.$used; i++) count += Integer.bitCount(this.$words[i]);
    return count;
  }

  intersects(other: BitSet): boolean {
    for (let i = Math.min(this.$used, other.$used) - 1; i >= 0; i--)
      if ((this.$words[i] & other.$words[i]) !== 0) return true;
    return false;
  }

  and(other: BitSet): void {
    this.$combine(nonNull(other), this.$used, (mine, theirs) => mine & theirs);
  }

  andNot(other: BitSet): void {
    this.$combine(nonNull(other), this.$used, (mine, theirs) => mine & ~theirs);
  }

  or(other: BitSet): void {
    this.$combine(other, other.$used, (mine, theirs) => mine | theirs);
  }

  xor(other: BitSet): void {
    this.$combine(other, other.$used, (mine, theirs) => mine ^ theirs);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof BitSet) || other.$used !== this.$used) return false;
    return this.$words.subarray(0, this.$used).every((word, i) => word === other.$words[i]);
  }

  override hashCode(): int {
    let hash = 1234n;
    for (const [i, word] of this.toLongArray().entries()) hash ^= BigInt.asIntN(64, word * BigInt(i + 1));
    return longHash(hash);
  }

  override toString(): string {
    const bits: int[] = [];
    for (let i = this.nextSetBit(0); i >= 0; i = this.nextSetBit(i + 1)) bits.push(i);
    return `{${bits.join(", ")}}`;
  }

  clone(): unknown {
    if (!this.$keepsSize) this.$words = this.$words.slice(0, this.$used + (this.$used & 1));
    const copy = cloneObject(this) as BitSet;
    copy.$words = this.$words.slice();
    return copy;
  }

  stream(): IntStream {
    let last = -1;
    const advance = (action: Action<int>): boolean => {
      const index = this.nextSetBit(last + 1);
      if (index >= 0) action((last = index));
      return index >= 0;
    };
    const flags = ORDERED | DISTINCT | SORTED | SIZED;
    return new IntPipeline(lateOrigin(() => new StepCursor(advance, flags, BigInt(this.cardinality())), flags, false));
  }

  private $word(index: int): int {
    return index < this.$used ? this.$words[index] : 0;
  }

  private $extend(used: int): void {
    if (used <= this.$used) return;
    if (used > this.$words.length) {
      const words = new Int32Array(Math.max(2 * this.$words.length, used + (used & 1)));
      words.set(this.$words);
      this.$words = words;
      this.$keepsSize = false;
    }
    this.$used = used;
  }

  private $recount(limit: int): void {
    let used = limit;
    while (used > 0 && this.$words[used - 1] === 0) used--;
    this.$used = used;
  }

  private $updateRange(fromIndex: int, toIndex: int, update: (word: int, mask: int) => int): void {
    if (fromIndex >= toIndex) return;
    const first = fromIndex >> 5;
    const last = (toIndex - 1) >> 5;
    this.$extend(last + 1);
    for (let i = first; i <= last; i++) {
      const mask = (i === first ? -1 << fromIndex : -1) & (i === last ? -1 >>> -toIndex : -1);
      this.$words[i] = update(this.$words[i], mask);
    }
    this.$recount(this.$used);
  }

  private $combine(other: BitSet, count: int, combine: (mine: int, theirs: int) => int): void {
    this.$extend(count);
    for (let i = 0; i < count; i++) this.$words[i] = combine(this.$words[i], other.$word(i));
    this.$recount(this.$used);
  }

  /** The first bit of a used word, from `fromIndex` on, that differs from those of `skipped`. */
  private $next(fromIndex: int, skipped: 0 | -1): int {
    checkBit(fromIndex, "fromIndex");
    for (let i = fromIndex >> 5, mask = -1 << fromIndex; i < this.$used; i++, mask = -1) {
      const word = (this.$words[i] ^ skipped) & mask;
      if (word !== 0) return i * 32 + 31 - Math.clz32(word & -word);
    }
    return -1;
  }

  private $previous(fromIndex: int, skipped: 0 | -1): int {
    if (fromIndex < -1) throw new IndexOutOfBoundsException(`fromIndex < -1: ${fromIndex}`);
    for (let i = fromIndex >> 5, mask = -1 >>> ~fromIndex; i >= 0; i--, mask = -1) {
      const word = (this.$word(i) ^ skipped) & mask;
      if (word !== 0) return i * 32 + 31 - Math.clz32(word);
    }
    return -1;
  }
}
defineClass(BitSet, "java.util.BitSet", { implements: [Cloneable, Serializable] });

function checkBit(index: int, name: string): void {
  if (index < 0) throw new IndexOutOfBoundsException(`${name} < 0: ${index}`);
}

function checkBitRange(fromIndex: int, toIndex: int): void {
  checkBit(fromIndex, "fromIndex");
  checkBit(toIndex, "toIndex");
  if (fromIndex > toIndex) throw new IndexOutOfBoundsException(`fromIndex: ${fromIndex} > toIndex: ${toIndex}`);
}

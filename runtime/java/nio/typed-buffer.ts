// What the seven kinds of buffer share. Each reads its elements through a `DataView`, so a view of a byte buffer and a
// buffer over an array differ only in their storage.
import { doubleToInt } from "../../core/arithmetic.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { checkCount } from "../lang/string-bounds.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { JavaBuffer } from "./Buffer.ts";
import { BufferOverflowException } from "./BufferOverflowException.ts";
import { BufferUnderflowException } from "./BufferUnderflowException.ts";
import { ByteOrder } from "./ByteOrder.ts";
import { ReadOnlyBufferException } from "./ReadOnlyBufferException.ts";

type Elements = Int8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

export interface BufferStorage<A> {
  readonly view: DataView;
  /** Null for a direct buffer, and for a view of a byte buffer. */
  readonly array: A | null;
  readonly isDirect: boolean;
  readonly isReadOnly: boolean;
}

export function storageOf<A extends Elements>(array: A): BufferStorage<A> {
  const view = new DataView(array.buffer, array.byteOffset, array.byteLength);
  return { view, array, isDirect: false, isReadOnly: false };
}

export function checkedCapacity(capacity: int): int {
  if (capacity < 0) throw new IllegalArgumentException(`capacity < 0: (${capacity} < 0)`);
  return capacity;
}

export abstract class TypedBuffer<T extends number | bigint, A extends Elements> extends JavaBuffer {
  readonly $storage: BufferStorage<A>;
  readonly $view: DataView;
  /** The bytes in an element. */
  private readonly $size: int;
  $isLittleEndian: boolean;

  protected constructor(storage: BufferStorage<A>, size: int, isLittleEndian: boolean) {
    super(Math.floor(storage.view.byteLength / size));
    this.$storage = storage;
    this.$view = storage.view;
    this.$size = size;
    this.$isLittleEndian = isLittleEndian;
  }

  abstract $load(index: int): T;
  abstract $store(index: int, value: T): void;
  /** A buffer of this kind over other storage. */
  protected abstract $over(storage: BufferStorage<A>): TypedBuffer<T, A>;
  /** The word before `Buffer` in the name of the class. */
  protected abstract $kind(): string;

  isReadOnly(): boolean {
    return this.$storage.isReadOnly;
  }

  isDirect(): boolean {
    return this.$storage.isDirect;
  }

  hasArray(): boolean {
    return this.$storage.array !== null && !this.isReadOnly();
  }

  array(): A {
    if (this.$storage.array === null) throw new UnsupportedOperationException();
    this.$checkWritable();
    return this.$storage.array;
  }

  arrayOffset(): int {
    return (this.$view.byteOffset - this.array().byteOffset) / this.$size;
  }

  slice(): this {
    return this.slice_int_int(this.$position, this.remaining());
  }

  slice_int_int(index: int, length: int): this {
    checkCount(index, length, this.$limit, IndexOutOfBoundsException);
    return this.$over({ ...this.$storage, view: this.$window(index, length) }) as this;
  }

  duplicate(): this {
    return this.$copyState(this.$over(this.$storage));
  }

  asReadOnlyBuffer(): this {
    return this.$copyState(this.$over({ ...this.$storage, isReadOnly: true }));
  }

  compact(): this {
    const count = this.remaining();
    this.$checkWritable();
    this.$bytes(0, count).set(this.$bytes(this.$position, count));
    return this.clear().position_int(count);
  }

  get(): T {
    return this.$load(this.$take(1));
  }

  get_int(index: int): T {
    return this.$load(this.$checked(index, 1));
  }

  mismatch(other: TypedBuffer<T, A>): int {
    const shared = Math.min(this.remaining(), other.remaining());
    for (let i = 0; i < shared; i++) {
      const left = this.$load(this.$position + i);
      const right = other.$load(other.$position + i);
      if (left !== right && !Object.is(left, right)) return i;
    }
    return this.remaining() === other.remaining() ? -1 : shared;
  }

  compareTo(other: TypedBuffer<T, A>): int {
    const i = this.mismatch(other);
    if (i < 0 || i === this.remaining() || i === other.remaining()) return this.remaining() - other.remaining();
    const left = this.$load(this.$position + i);
    const right = other.$load(other.$position + i);
    if (this.$size <= 2) return Number(left) - Number(right);
    return left < right || Number.isNaN(right) ? -1 : 1;
  }

  override equals(other: unknown): boolean {
    return other instanceof TypedBuffer && other.$kind() === this.$kind() && this.mismatch(other) < 0;
  }

  override hashCode(): int {
    let hash = 1;
    for (let i = this.$limit - 1; i >= this.$position; i--) {
      const value = this.$load(i);
      hash =
        (Math.imul(hash, 31) + (typeof value === "bigint" ? Number(BigInt.asIntN(32, value)) : doubleToInt(value))) | 0;
    }
    return hash;
  }

  override toString(): string {
    return `java.nio.${this.$className()}[pos=${this.$position} lim=${this.$limit} cap=${this.$capacity}]`;
  }

  /** Moves past elements that are about to be read, and gives the index of the first. */
  $take(count: int): int {
    if (count > this.$limit - this.$position) throw new BufferUnderflowException();
    return (this.$position += count) - count;
  }

  /** The same for elements that are about to be written. */
  $reserve(count: int): int {
    this.$checkWritable();
    if (count > this.$limit - this.$position) throw new BufferOverflowException();
    return (this.$position += count) - count;
  }

  $checkWritable(): void {
    if (this.$storage.isReadOnly) throw new ReadOnlyBufferException();
  }

  /** In some methods, only a buffer over an array finds that it is read-only before it checks the arguments. */
  protected $checkWritableEarly(): void {
    if (this.$storage.array !== null) this.$checkWritable();
  }

  /** The memory of some elements. */
  $bytes(index: int, count: int): Int8Array {
    return new Int8Array(this.$view.buffer, this.$view.byteOffset + index * this.$size, count * this.$size);
  }

  protected $window(index: int, count: int): DataView {
    return new DataView(this.$view.buffer, this.$view.byteOffset + index * this.$size, count * this.$size);
  }

  protected $order(): ByteOrder {
    return this.$isLittleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  protected $checked(index: int, count: int): int {
    if (index < 0 || index > this.$limit - count) throw new IndexOutOfBoundsException();
    return index;
  }

  protected $writable(index: int, count: int): int {
    this.$checkWritable();
    return this.$checked(index, count);
  }

  /** Narrows a new buffer to the part that `wrap` was given. */
  protected $select(offset: int, length: int): this {
    if (offset < 0 || length < 0 || offset + length > this.$capacity) throw new IndexOutOfBoundsException();
    return this.limit_int(offset + length).position_int(offset);
  }

  protected $put(index: int, value: T): this {
    this.$store(index, value);
    return this;
  }

  /** A null index stands for the position, which then moves on. */
  protected $getArray(index: int | null, target: A, offset: int, length: int): this {
    if (index !== null) checkCount(index, length, this.$limit, IndexOutOfBoundsException);
    checkCount(offset, length, target.length, IndexOutOfBoundsException);
    const start = index ?? this.$take(length);
    if (target instanceof Int8Array) target.set(this.$bytes(start, length), offset);
    else for (let i = 0; i < length; i++) target[offset + i] = this.$load(start + i);
    return this;
  }

  protected $putArray(index: int | null, source: A, offset: int, length: int): this {
    this.$checkWritable();
    if (index !== null) checkCount(index, length, this.$limit, IndexOutOfBoundsException);
    checkCount(offset, length, source.length, IndexOutOfBoundsException);
    const start = index ?? this.$reserve(length);
    if (source instanceof Int8Array) this.$bytes(start, length).set(source.subarray(offset, offset + length));
    // The copy is for a source that is this buffer's own array.
    else source.slice(offset, offset + length).forEach((value, i) => this.$store(start + i, value as T));
    return this;
  }

  protected $putBuffer(source: TypedBuffer<T, A>): this {
    this.$checkWritableEarly();
    if (source === this) throw new IllegalArgumentException("The source buffer is this buffer");
    const count = source.remaining();
    return this.$copy(this.$reserve(count), source, source.$take(count), count);
  }

  protected $putBufferAt(index: int, source: TypedBuffer<T, A>, offset: int, length: int): this {
    this.$checkWritableEarly();
    checkCount(index, length, this.$limit, IndexOutOfBoundsException);
    checkCount(offset, length, source.$limit, IndexOutOfBoundsException);
    this.$checkWritable();
    return this.$copy(index, source, offset, length);
  }

  protected $copyState(copy: JavaBuffer): this {
    copy.$limit = this.$limit;
    copy.$position = this.$position;
    copy.$mark = this.$mark;
    return copy as this;
  }

  private $copy(index: int, source: TypedBuffer<T, A>, offset: int, length: int): this {
    if (this.$size === 1) this.$bytes(index, length).set(source.$bytes(offset, length));
    else
      Array.from({ length }, (_, i) => source.$load(offset + i)).forEach((value, i) => this.$store(index + i, value));
    return this;
  }

  private $className(): string {
    const name = `${this.$kind()}Buffer${this.isReadOnly() ? "R" : ""}`;
    if (this.$storage.array !== null) return `Heap${name}`;
    if (!this.isDirect()) return `ByteBufferAs${name}${this.$isLittleEndian ? "L" : "B"}`;
    return `Direct${name}${this.$size === 1 ? "" : this.$isLittleEndian ? "U" : "S"}`;
  }
}
defineClass(TypedBuffer, "java.nio.TypedBuffer");

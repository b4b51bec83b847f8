import { defineClass } from "../../core/define.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { ByteOrder } from "./ByteOrder.ts";
import { CharBuffer } from "./CharBuffer.ts";
import { DoubleBuffer } from "./DoubleBuffer.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";
import { FloatBuffer } from "./FloatBuffer.ts";
import { IntBuffer } from "./IntBuffer.ts";
import { LongBuffer } from "./LongBuffer.ts";
import { ShortBuffer } from "./ShortBuffer.ts";

export class ByteBuffer extends TypedBuffer<byte, Int8Array> implements Comparable<ByteBuffer> {
  private constructor(storage: BufferStorage<Int8Array>) {
    super(storage, 1, false);
  }

  static allocate(capacity: int): ByteBuffer {
    return ByteBuffer.wrap(new Int8Array(checkedCapacity(capacity)));
  }

  static allocateDirect(capacity: int): ByteBuffer {
    return new ByteBuffer({ ...storageOf(new Int8Array(checkedCapacity(capacity))), array: null, isDirect: true });
  }

  static wrap(array: Int8Array): ByteBuffer;
  static wrap(array: Int8Array, offset: int, length: int): ByteBuffer;
  static wrap(array: Int8Array, offset: int = 0, length: int = array.length): ByteBuffer {
    return new ByteBuffer(storageOf(array)).$select(offset, length);
  }

  get_byteArray(target: Int8Array): ByteBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_byteArray_int_int(target: Int8Array, offset: int, length: int): ByteBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_byteArray(index: int, target: Int8Array): ByteBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_byteArray_int_int(index: int, target: Int8Array, offset: int, length: int): ByteBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_byte(value: byte): ByteBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_byte(index: int, value: byte): ByteBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_byteArray(source: Int8Array): ByteBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_byteArray_int_int(source: Int8Array, offset: int, length: int): ByteBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_byteArray(index: int, source: Int8Array): ByteBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_byteArray_int_int(index: int, source: Int8Array, offset: int, length: int): ByteBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_ByteBuffer(source: ByteBuffer): ByteBuffer {
    return this.$putBuffer(source);
  }

  put_int_ByteBuffer_int_int(index: int, source: ByteBuffer, offset: int, length: int): ByteBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  order_ByteOrder(order: ByteOrder | null): ByteBuffer {
    this.$isLittleEndian = order !== ByteOrder.BIG_ENDIAN;
    return this;
  }

  getChar(): char {
    return this.$view.getUint16(this.$take(2), this.$isLittleEndian);
  }

  getChar_int(index: int): char {
    return this.$view.getUint16(this.$checked(index, 2), this.$isLittleEndian);
  }

  putChar(value: char): ByteBuffer {
    this.$view.setUint16(this.$reserve(2), value, this.$isLittleEndian);
    return this;
  }

  putChar_int_char(index: int, value: char): ByteBuffer {
    this.$view.setUint16(this.$writable(index, 2), value, this.$isLittleEndian);
    return this;
  }

  asCharBuffer(): CharBuffer {
    return CharBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  getShort(): short {
    return this.$view.getInt16(this.$take(2), this.$isLittleEndian);
  }

  getShort_int(index: int): short {
    return this.$view.getInt16(this.$checked(index, 2), this.$isLittleEndian);
  }

  putShort(value: short): ByteBuffer {
    this.$view.setInt16(this.$reserve(2), value, this.$isLittleEndian);
    return this;
  }

  putShort_int_short(index: int, value: short): ByteBuffer {
    this.$view.setInt16(this.$writable(index, 2), value, this.$isLittleEndian);
    return this;
  }

  asShortBuffer(): ShortBuffer {
    return ShortBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  getInt(): int {
    return this.$view.getInt32(this.$take(4), this.$isLittleEndian);
  }

  getInt_int(index: int): int {
    return this.$view.getInt32(this.$checked(index, 4), this.$isLittleEndian);
  }

  putInt(value: int): ByteBuffer {
    this.$view.setInt32(this.$reserve(4), value, this.$isLittleEndian);
    return this;
  }

  putInt_int_int(index: int, value: int): ByteBuffer {
    this.$view.setInt32(this.$writable(index, 4), value, this.$isLittleEndian);
    return this;
  }

  asIntBuffer(): IntBuffer {
    return IntBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  getLong(): long {
    return this.$view.getBigInt64(this.$take(8), this.$isLittleEndian);
  }

  getLong_int(index: int): long {
    return this.$view.getBigInt64(this.$checked(index, 8), this.$isLittleEndian);
  }

  putLong(value: long): ByteBuffer {
    this.$view.setBigInt64(this.$reserve(8), value, this.$isLittleEndian);
    return this;
  }

  putLong_int_long(index: int, value: long): ByteBuffer {
    this.$view.setBigInt64(this.$writable(index, 8), value, this.$isLittleEndian);
    return this;
  }

  asLongBuffer(): LongBuffer {
    return LongBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  getFloat(): float {
    return this.$view.getFloat32(this.$take(4), this.$isLittleEndian);
  }

  getFloat_int(index: int): float {
    return this.$view.getFloat32(this.$checked(index, 4), this.$isLittleEndian);
  }

  putFloat(value: float): ByteBuffer {
    this.$view.setFloat32(this.$reserve(4), value, this.$isLittleEndian);
    return this;
  }

  putFloat_int_float(index: int, value: float): ByteBuffer {
    this.$view.setFloat32(this.$writable(index, 4), value, this.$isLittleEndian);
    return this;
  }

  asFloatBuffer(): FloatBuffer {
    return FloatBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  getDouble(): double {
    return this.$view.getFloat64(this.$take(8), this.$isLittleEndian);
  }

  getDouble_int(index: int): double {
    return this.$view.getFloat64(this.$checked(index, 8), this.$isLittleEndian);
  }

  putDouble(value: double): ByteBuffer {
    this.$view.setFloat64(this.$reserve(8), value, this.$isLittleEndian);
    return this;
  }

  putDouble_int_double(index: int, value: double): ByteBuffer {
    this.$view.setFloat64(this.$writable(index, 8), value, this.$isLittleEndian);
    return this;
  }

  asDoubleBuffer(): DoubleBuffer {
    return DoubleBuffer.$viewing(this.$remainingStorage(), this.$isLittleEndian);
  }

  alignmentOffset(index: int, unitSize: int): int {
    if (index < 0) throw new IllegalArgumentException(`Index less than zero: ${index}`);
    if (unitSize < 1 || (unitSize & (unitSize - 1)) !== 0)
      throw new IllegalArgumentException(`Unit size not a power of two: ${unitSize}`);
    if (unitSize > 1 && !this.isDirect())
      throw new UnsupportedOperationException(`Unit size unsupported for non-direct buffers: ${unitSize}`);
    return (this.$view.byteOffset + index) % unitSize;
  }

  alignedSlice(unitSize: int): ByteBuffer {
    const start = this.$position + ((unitSize - this.alignmentOffset(this.$position, unitSize)) % unitSize);
    const end = this.$limit - this.alignmentOffset(this.$limit, unitSize);
    return start > end ? this.slice_int_int(this.$position, 0) : this.slice_int_int(start, end - start);
  }

  private $remainingStorage(): BufferStorage<never> {
    return { ...this.$storage, array: null, view: this.$window(this.$position, this.remaining()) };
  }

  $load(index: int): byte {
    return this.$view.getInt8(index);
  }

  $store(index: int, value: byte): void {
    this.$view.setInt8(index, value);
  }

  protected $over(storage: BufferStorage<Int8Array>): ByteBuffer {
    return new ByteBuffer(storage);
  }

  protected $kind(): string {
    return "Byte";
  }
}
defineClass(ByteBuffer, "java.nio.ByteBuffer", { implements: [Comparable] });

import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export class LongBuffer extends TypedBuffer<long, BigInt64Array> implements Comparable<LongBuffer> {
  protected constructor(storage: BufferStorage<BigInt64Array>, isLittleEndian: boolean) {
    super(storage, 8, isLittleEndian);
  }

  static allocate(capacity: int): LongBuffer {
    return LongBuffer.wrap(new BigInt64Array(checkedCapacity(capacity)));
  }

  static wrap(array: BigInt64Array): LongBuffer;
  static wrap(array: BigInt64Array, offset: int, length: int): LongBuffer;
  static wrap(array: BigInt64Array, offset: int = 0, length: int = array.length): LongBuffer {
    return new LongBuffer(storageOf(array), true).$select(offset, length);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): LongBuffer {
    return new LongBuffer(storage, isLittleEndian);
  }

  get_longArray(target: BigInt64Array): LongBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_longArray_int_int(target: BigInt64Array, offset: int, length: int): LongBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_longArray(index: int, target: BigInt64Array): LongBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_longArray_int_int(index: int, target: BigInt64Array, offset: int, length: int): LongBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_long(value: long): LongBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_long(index: int, value: long): LongBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_longArray(source: BigInt64Array): LongBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_longArray_int_int(source: BigInt64Array, offset: int, length: int): LongBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_longArray(index: int, source: BigInt64Array): LongBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_longArray_int_int(index: int, source: BigInt64Array, offset: int, length: int): LongBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_LongBuffer(source: LongBuffer): LongBuffer {
    return this.$putBuffer(source);
  }

  put_int_LongBuffer_int_int(index: int, source: LongBuffer, offset: int, length: int): LongBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  $load(index: int): long {
    return this.$view.getBigInt64(index * 8, this.$isLittleEndian);
  }

  $store(index: int, value: long): void {
    this.$view.setBigInt64(index * 8, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<BigInt64Array>): LongBuffer {
    return new LongBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Long";
  }
}
defineClass(LongBuffer, "java.nio.LongBuffer", { implements: [Comparable] });

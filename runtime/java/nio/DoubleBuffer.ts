import { defineClass } from "../../core/define.ts";
import type { double, int } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export class DoubleBuffer extends TypedBuffer<double, Float64Array> implements Comparable<DoubleBuffer> {
  protected constructor(storage: BufferStorage<Float64Array>, isLittleEndian: boolean) {
    super(storage, 8, isLittleEndian);
  }

  static allocate(capacity: int): DoubleBuffer {
    return DoubleBuffer.wrap(new Float64Array(checkedCapacity(capacity)));
  }

  static wrap(array: Float64Array): DoubleBuffer;
  static wrap(array: Float64Array, offset: int, length: int): DoubleBuffer;
  static wrap(array: Float64Array, offset: int = 0, length: int = array.length): DoubleBuffer {
    return new DoubleBuffer(storageOf(array), true).$select(offset, length);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): DoubleBuffer {
    return new DoubleBuffer(storage, isLittleEndian);
  }

  get_doubleArray(target: Float64Array): DoubleBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_doubleArray_int_int(target: Float64Array, offset: int, length: int): DoubleBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_doubleArray(index: int, target: Float64Array): DoubleBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_doubleArray_int_int(index: int, target: Float64Array, offset: int, length: int): DoubleBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_double(value: double): DoubleBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_double(index: int, value: double): DoubleBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_doubleArray(source: Float64Array): DoubleBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_doubleArray_int_int(source: Float64Array, offset: int, length: int): DoubleBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_doubleArray(index: int, source: Float64Array): DoubleBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_doubleArray_int_int(index: int, source: Float64Array, offset: int, length: int): DoubleBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_DoubleBuffer(source: DoubleBuffer): DoubleBuffer {
    return this.$putBuffer(source);
  }

  put_int_DoubleBuffer_int_int(index: int, source: DoubleBuffer, offset: int, length: int): DoubleBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  $load(index: int): double {
    return this.$view.getFloat64(index * 8, this.$isLittleEndian);
  }

  $store(index: int, value: double): void {
    this.$view.setFloat64(index * 8, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<Float64Array>): DoubleBuffer {
    return new DoubleBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Double";
  }
}
defineClass(DoubleBuffer, "java.nio.DoubleBuffer", { implements: [Comparable] });

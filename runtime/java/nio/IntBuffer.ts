import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export class IntBuffer extends TypedBuffer<int, Int32Array> implements Comparable<IntBuffer> {
  protected constructor(storage: BufferStorage<Int32Array>, isLittleEndian: boolean) {
    super(storage, 4, isLittleEndian);
  }

  static allocate(capacity: int): IntBuffer {
    return IntBuffer.wrap(new Int32Array(checkedCapacity(capacity)));
  }

  static wrap(array: Int32Array): IntBuffer;
  static wrap(array: Int32Array, offset: int, length: int): IntBuffer;
  static wrap(array: Int32Array, offset: int = 0, length: int = array.length): IntBuffer {
    return new IntBuffer(storageOf(array), true).$select(offset, length);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): IntBuffer {
    return new IntBuffer(storage, isLittleEndian);
  }

  get_intArray(target: Int32Array): IntBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_intArray_int_int(target: Int32Array, offset: int, length: int): IntBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_intArray(index: int, target: Int32Array): IntBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_intArray_int_int(index: int, target: Int32Array, offset: int, length: int): IntBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_int(value: int): IntBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_int(index: int, value: int): IntBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_intArray(source: Int32Array): IntBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_intArray_int_int(source: Int32Array, offset: int, length: int): IntBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_intArray(index: int, source: Int32Array): IntBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_intArray_int_int(index: int, source: Int32Array, offset: int, length: int): IntBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_IntBuffer(source: IntBuffer): IntBuffer {
    return this.$putBuffer(source);
  }

  put_int_IntBuffer_int_int(index: int, source: IntBuffer, offset: int, length: int): IntBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  $load(index: int): int {
    return this.$view.getInt32(index * 4, this.$isLittleEndian);
  }

  $store(index: int, value: int): void {
    this.$view.setInt32(index * 4, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<Int32Array>): IntBuffer {
    return new IntBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Int";
  }
}
defineClass(IntBuffer, "java.nio.IntBuffer", { implements: [Comparable] });

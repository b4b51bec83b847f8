import { defineClass } from "../../core/define.ts";
import type { int, short } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export class ShortBuffer extends TypedBuffer<short, Int16Array> implements Comparable<ShortBuffer> {
  protected constructor(storage: BufferStorage<Int16Array>, isLittleEndian: boolean) {
    super(storage, 2, isLittleEndian);
  }

  static allocate(capacity: int): ShortBuffer {
    return ShortBuffer.wrap(new Int16Array(checkedCapacity(capacity)));
  }

  static wrap(array: Int16Array): ShortBuffer;
  static wrap(array: Int16Array, offset: int, length: int): ShortBuffer;
  static wrap(array: Int16Array, offset: int = 0, length: int = array.length): ShortBuffer {
    return new ShortBuffer(storageOf(array), true).$select(offset, length);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): ShortBuffer {
    return new ShortBuffer(storage, isLittleEndian);
  }

  get_shortArray(target: Int16Array): ShortBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_shortArray_int_int(target: Int16Array, offset: int, length: int): ShortBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_shortArray(index: int, target: Int16Array): ShortBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_shortArray_int_int(index: int, target: Int16Array, offset: int, length: int): ShortBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_short(value: short): ShortBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_short(index: int, value: short): ShortBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_shortArray(source: Int16Array): ShortBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_shortArray_int_int(source: Int16Array, offset: int, length: int): ShortBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_shortArray(index: int, source: Int16Array): ShortBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_shortArray_int_int(index: int, source: Int16Array, offset: int, length: int): ShortBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_ShortBuffer(source: ShortBuffer): ShortBuffer {
    return this.$putBuffer(source);
  }

  put_int_ShortBuffer_int_int(index: int, source: ShortBuffer, offset: int, length: int): ShortBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  $load(index: int): short {
    return this.$view.getInt16(index * 2, this.$isLittleEndian);
  }

  $store(index: int, value: short): void {
    this.$view.setInt16(index * 2, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<Int16Array>): ShortBuffer {
    return new ShortBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Short";
  }
}
defineClass(ShortBuffer, "java.nio.ShortBuffer", { implements: [Comparable] });

import { defineClass } from "../../core/define.ts";
import type { float, int } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export class FloatBuffer extends TypedBuffer<float, Float32Array> implements Comparable<FloatBuffer> {
  protected constructor(storage: BufferStorage<Float32Array>, isLittleEndian: boolean) {
    super(storage, 4, isLittleEndian);
  }

  static allocate(capacity: int): FloatBuffer {
    return FloatBuffer.wrap(new Float32Array(checkedCapacity(capacity)));
  }

  static wrap(array: Float32Array): FloatBuffer;
  static wrap(array: Float32Array, offset: int, length: int): FloatBuffer;
  static wrap(array: Float32Array, offset: int = 0, length: int = array.length): FloatBuffer {
    return new FloatBuffer(storageOf(array), true).$select(offset, length);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): FloatBuffer {
    return new FloatBuffer(storage, isLittleEndian);
  }

  get_floatArray(target: Float32Array): FloatBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_floatArray_int_int(target: Float32Array, offset: int, length: int): FloatBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_floatArray(index: int, target: Float32Array): FloatBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_floatArray_int_int(index: int, target: Float32Array, offset: int, length: int): FloatBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_float(value: float): FloatBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_float(index: int, value: float): FloatBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_floatArray(source: Float32Array): FloatBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_floatArray_int_int(source: Float32Array, offset: int, length: int): FloatBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_floatArray(index: int, source: Float32Array): FloatBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_floatArray_int_int(index: int, source: Float32Array, offset: int, length: int): FloatBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_FloatBuffer(source: FloatBuffer): FloatBuffer {
    return this.$putBuffer(source);
  }

  put_int_FloatBuffer_int_int(index: int, source: FloatBuffer, offset: int, length: int): FloatBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  $load(index: int): float {
    return this.$view.getFloat32(index * 4, this.$isLittleEndian);
  }

  $store(index: int, value: float): void {
    this.$view.setFloat32(index * 4, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<Float32Array>): FloatBuffer {
    return new FloatBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Float";
  }
}
defineClass(FloatBuffer, "java.nio.FloatBuffer", { implements: [Comparable] });

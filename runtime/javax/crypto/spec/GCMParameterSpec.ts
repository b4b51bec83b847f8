import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../../java/lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../java/lang/Object.ts";
import { AlgorithmParameterSpec } from "../../../java/security/spec/AlgorithmParameterSpec.ts";

export class GCMParameterSpec extends JavaObject implements AlgorithmParameterSpec {
  private readonly $tagBits: int;
  private readonly $iv: Int8Array;

  constructor(tagBits: int, iv: Int8Array);
  constructor(tagBits: int, iv: Int8Array, offset: int, length: int);
  constructor(tagBits: int, iv: Int8Array, offset: int = 0, length?: int) {
    super();
    if (iv === null && length === undefined) throw new IllegalArgumentException("src array is null");
    if (tagBits < 0) throw new IllegalArgumentException("Length argument is negative");
    length ??= iv.length;
    if (iv === null || offset < 0 || length < 0 || offset + length > iv.length) {
      throw new IllegalArgumentException("Invalid buffer arguments");
    }
    this.$tagBits = tagBits;
    this.$iv = iv.slice(offset, offset + length);
  }

  getTLen(): int {
    return this.$tagBits;
  }

  getIV(): Int8Array {
    return this.$iv.slice();
  }
}
defineClass(GCMParameterSpec, "javax.crypto.spec.GCMParameterSpec", { implements: [AlgorithmParameterSpec] });

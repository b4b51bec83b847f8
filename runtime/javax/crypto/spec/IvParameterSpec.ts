import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../../java/lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../java/lang/Object.ts";
import { AlgorithmParameterSpec } from "../../../java/security/spec/AlgorithmParameterSpec.ts";
import { copiedRange } from "./copied-range.ts";

export class IvParameterSpec extends JavaObject implements AlgorithmParameterSpec {
  private readonly $iv: Int8Array;

  constructor(iv: Int8Array);
  constructor(iv: Int8Array, offset: int, length: int);
  constructor(iv: Int8Array, offset: int = 0, length: int = iv.length) {
    super();
    if (iv === null) throw new IllegalArgumentException("IV missing");
    this.$iv = copiedRange(iv, offset, length, "IV buffer too short for given offset/length combination");
  }

  getIV(): Int8Array {
    return this.$iv.slice();
  }
}
defineClass(IvParameterSpec, "javax.crypto.spec.IvParameterSpec", { implements: [AlgorithmParameterSpec] });

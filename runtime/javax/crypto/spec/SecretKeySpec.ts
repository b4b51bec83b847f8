import { isInstance } from "../../../core/casts.ts";
import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../../java/lang/IllegalArgumentException.ts";
import { hashCode, JavaObject } from "../../../java/lang/Object.ts";
import { MessageDigest } from "../../../java/security/MessageDigest.ts";
import { KeySpec } from "../../../java/security/spec/KeySpec.ts";
import { SecretKey } from "../SecretKey.ts";
import { copiedRange } from "./copied-range.ts";

export interface SecretKeySpec extends SecretKey {}
export class SecretKeySpec extends JavaObject implements KeySpec, SecretKey {
  private readonly $bytes: Int8Array;
  private readonly $algorithm: string;

  constructor(key: Int8Array, algorithm: string);
  constructor(key: Int8Array, offset: int, length: int, algorithm: string);
  constructor(key: Int8Array, ...rest: [string] | [int, int, string]) {
    super();
    const [offset, length, algorithm] = rest.length === 1 ? [0, key?.length, rest[0]] : rest;
    if (key === null || algorithm === null) throw new IllegalArgumentException("Missing argument");
    if (key.length === 0) throw new IllegalArgumentException("Empty key");
    this.$bytes = copiedRange(key, offset, length, "Invalid offset/length combination");
    this.$algorithm = algorithm;
  }

  getAlgorithm(): string {
    return this.$algorithm;
  }

  getFormat(): string {
    return "RAW";
  }

  getEncoded(): Int8Array {
    return this.$bytes.slice();
  }

  override equals(other: unknown): boolean {
    return (
      isInstance<SecretKey>(other, SecretKey) &&
      commonName(other.getAlgorithm()) === commonName(this.$algorithm) &&
      MessageDigest.isEqual(this.$bytes, other.getEncoded())
    );
  }

  override hashCode(): int {
    const bytesHash = this.$bytes.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0, 1);
    return bytesHash ^ hashCode(commonName(this.$algorithm));
  }
}
defineClass(SecretKeySpec, "javax.crypto.spec.SecretKeySpec", { implements: [KeySpec, SecretKey] });

const commonName = (algorithm: string): string => algorithm.toLowerCase().replace(/^tripledes$/, "desede");

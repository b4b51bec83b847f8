import { hmac } from "@noble/hashes/hmac";
import type { CHash } from "@noble/hashes/utils";
import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import type { byte, int } from "../../core/primitives.ts";
import { copyArray } from "../../java/lang/array-copy.ts";
import { Cloneable } from "../../java/lang/Cloneable.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { JavaObject } from "../../java/lang/Object.ts";
import type { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { takeRemaining } from "../../java/nio/remaining-bytes.ts";
import type { Hasher } from "../../java/security/digest-algorithms.ts";
import { InvalidAlgorithmParameterException } from "../../java/security/InvalidAlgorithmParameterException.ts";
import { InvalidKeyException } from "../../java/security/InvalidKeyException.ts";
import type { Key } from "../../java/security/Key.ts";
import { NoSuchAlgorithmException } from "../../java/security/NoSuchAlgorithmException.ts";
import { checkProvider, CRYPTO_PROVIDER } from "../../java/security/providers.ts";
import type { AlgorithmParameterSpec } from "../../java/security/spec/AlgorithmParameterSpec.ts";
import { Objects } from "../../java/util/Objects.ts";
import { checkedRange, refuseIfOnlyOnJvm, unsigned } from "./arguments.ts";
import { findHmac } from "./hmac-algorithms.ts";
import { SecretKey } from "./SecretKey.ts";
import { ShortBufferException } from "./ShortBufferException.ts";

export class Mac extends JavaObject {
  private readonly $algorithm: string;
  private readonly $hash: CHash;
  /** The state right after the key, and the state now. */
  private $hashers: { readonly keyed: Hasher; current: Hasher } | undefined;

  private constructor(algorithm: string, hash: CHash) {
    super();
    this.$algorithm = algorithm;
    this.$hash = hash;
  }

  static getInstance(algorithm: string, provider?: string): Mac {
    Objects.requireNonNull(algorithm, "null algorithm name");
    checkProvider(provider, algorithm, CRYPTO_PROVIDER);
    refuseIfOnlyOnJvm(algorithm, /^(?:HmacPBESHA|PBEWithHmacSHA|SslMac)/i);
    const found = findHmac(algorithm);
    if (!found) throw new NoSuchAlgorithmException(`Algorithm ${algorithm} not available`);
    return new Mac(algorithm, found[1]);
  }

  getAlgorithm(): string {
    return this.$algorithm;
  }

  getMacLength(): int {
    return this.$hash.outputLen;
  }

  init(key: Key): void {
    if (key === null && !this.$hashers)
      throw new InvalidKeyException("No installed provider supports this key: (null)");
    if (!isInstance<SecretKey>(key, SecretKey)) throw new InvalidKeyException("Secret key expected");
    const bytes = key.getEncoded();
    if (bytes === null) throw new InvalidKeyException("Missing key data");
    const keyed = hmac.create(this.$hash, unsigned(bytes));
    this.$hashers = { keyed, current: keyed.clone() };
  }

  init_Key_AlgorithmParameterSpec(key: Key, parameters: AlgorithmParameterSpec | null): void {
    if (parameters !== null) throw new InvalidAlgorithmParameterException("HMAC does not use parameters");
    this.init(key);
  }

  update_byte(value: byte): void {
    this.$hasher().update(Uint8Array.of(value));
  }

  update_byteArray(bytes: Int8Array | null): void {
    this.update_byteArray_int_int(bytes, 0, bytes?.length ?? 0);
  }

  update_byteArray_int_int(bytes: Int8Array | null, offset: int, length: int): void {
    const hasher = this.$hasher();
    if (bytes !== null) hasher.update(unsigned(checkedRange(bytes, offset, length)));
  }

  update_ByteBuffer(buffer: ByteBuffer): void {
    const hasher = this.$hasher();
    if (buffer === null) throw new IllegalArgumentException("Buffer must not be null");
    hasher.update(unsigned(takeRemaining(buffer)));
  }

  doFinal(): Int8Array {
    const code = new Int8Array(this.$hasher().digest());
    this.reset();
    return code;
  }

  doFinal_byteArray(bytes: Int8Array | null): Int8Array {
    this.update_byteArray(bytes);
    return this.doFinal();
  }

  doFinal_byteArray_int(target: Int8Array, offset: int): void {
    const length = this.$hasher().outputLen;
    if (target === null || target.length - offset < length) {
      throw new ShortBufferException("Cannot store MAC in output buffer");
    }
    copyArray(this.doFinal(), 0, target, offset, length);
  }

  reset(): void {
    if (this.$hashers) this.$hashers.current = this.$hashers.keyed.clone();
  }

  clone(): unknown {
    const copy = new Mac(this.$algorithm, this.$hash);
    copy.$hashers = this.$hashers && { keyed: this.$hashers.keyed, current: this.$hashers.current.clone() };
    return copy;
  }

  private $hasher(): Hasher {
    if (!this.$hashers) throw new IllegalStateException("MAC not initialized");
    return this.$hashers.current;
  }
}
defineClass(Mac, "javax.crypto.Mac", { implements: [Cloneable] });

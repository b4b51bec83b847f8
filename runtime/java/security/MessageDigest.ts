import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, int } from "../../core/primitives.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { checkCount } from "../lang/string-bounds.ts";
import type { ByteBuffer } from "../nio/ByteBuffer.ts";
import { Objects } from "../util/Objects.ts";
import { type Algorithm, findAlgorithm, type Hasher } from "./digest-algorithms.ts";
import { DigestException } from "./DigestException.ts";
import { MessageDigestSpi } from "./MessageDigestSpi.ts";
import { checkProvider, noSuchAlgorithm, PROVIDER } from "./providers.ts";

export abstract class MessageDigest extends MessageDigestSpi {
  private readonly $name: string;
  private $isInProgress = false;

  constructor(algorithm: string) {
    super();
    this.$name = algorithm;
  }

  static getInstance(algorithm: string, provider?: string): MessageDigest {
    Objects.requireNonNull(algorithm, "null algorithm name");
    checkProvider(provider, algorithm);
    const found = findAlgorithm(algorithm);
    if (!found) throw noSuchAlgorithm(algorithm, "MessageDigest", provider);
    return new StandardDigest(algorithm, found);
  }

  /** Takes as long wherever the difference is. */
  static isEqual(first: Int8Array | null, second: Int8Array | null): boolean {
    if (first === null || second === null) return first === second;
    let difference = first.length ^ second.length;
    for (let i = 0; i < first.length; i++) difference |= first[i] ^ second[i];
    return difference === 0;
  }

  getAlgorithm(): string {
    return this.$name;
  }

  getDigestLength(): int {
    return this.engineGetDigestLength();
  }

  update(buffer: ByteBuffer): void {
    this.engineUpdate_ByteBuffer(nonNull(buffer));
    this.$isInProgress = true;
  }

  update_byte(value: byte): void {
    this.engineUpdate_byte(value);
    this.$isInProgress = true;
  }

  update_byteArray(bytes: Int8Array): void {
    this.engineUpdate_byteArray_int_int(bytes, 0, bytes.length);
    this.$isInProgress = true;
  }

  update_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    if (bytes === null) throw new IllegalArgumentException("No input buffer given");
    if (bytes.length - offset < length) throw new IllegalArgumentException("Input buffer too short");
    this.engineUpdate_byteArray_int_int(bytes, offset, length);
    this.$isInProgress = true;
  }

  digest(): Int8Array {
    this.$isInProgress = false;
    return this.engineDigest();
  }

  digest_byteArray(bytes: Int8Array): Int8Array {
    this.update_byteArray(bytes);
    return this.digest();
  }

  digest_byteArray_int_int(target: Int8Array, offset: int, length: int): int {
    if (target === null) throw new IllegalArgumentException("No output buffer given");
    if (target.length - offset < length) {
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    }
    const count = this.engineDigest_byteArray_int_int(target, offset, length);
    this.$isInProgress = false;
    return count;
  }

  reset(): void {
    this.engineReset();
    this.$isInProgress = false;
  }

  override toString(): string {
    const provider = this instanceof StandardDigest ? PROVIDER : "(no provider)";
    return `${this.$name} Message Digest from ${provider}, <${this.$isInProgress ? "in progress" : "initialized"}>\n`;
  }
}
defineClass(MessageDigest, "java.security.MessageDigest");

class StandardDigest extends MessageDigest {
  private readonly algorithm: Algorithm;
  private hasher: Hasher;

  constructor(name: string, algorithm: Algorithm) {
    super(name);
    this.algorithm = algorithm;
    this.hasher = algorithm.start();
  }

  engineUpdate_byte(value: byte): void {
    this.hasher.update(Uint8Array.of(value));
  }

  engineUpdate_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    if (length === 0) return;
    checkCount(offset, length, bytes.length, ArrayIndexOutOfBoundsException);
    this.hasher.update(new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length));
  }

  engineDigest(): Int8Array {
    const digest = new Int8Array(this.hasher.digest());
    this.engineReset();
    return digest;
  }

  engineReset(): void {
    this.hasher = this.algorithm.start();
  }

  override engineGetDigestLength(): int {
    return this.hasher.outputLen;
  }

  override engineDigest_byteArray_int_int(target: Int8Array, offset: int, length: int): int {
    const { outputLen } = this.hasher;
    if (length < outputLen) {
      throw new DigestException(`Length must be at least ${outputLen} for ${this.algorithm.names[0]}digests`);
    }
    if (offset < 0) throw new DigestException("Buffer too short to store digest");
    return super.engineDigest_byteArray_int_int(target, offset, length);
  }

  override clone(): unknown {
    const copy = super.clone() as StandardDigest;
    copy.hasher = this.hasher.clone();
    return copy;
  }
}
defineClass(StandardDigest, "java.security.MessageDigest$Delegate$CloneableDelegate", { implements: [Cloneable] });

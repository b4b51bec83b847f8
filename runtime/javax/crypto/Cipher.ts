import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../java/lang/IllegalStateException.ts";
import { JavaObject } from "../../java/lang/Object.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import type { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { ReadOnlyBufferException } from "../../java/nio/ReadOnlyBufferException.ts";
import { takeRemaining } from "../../java/nio/remaining-bytes.ts";
import { InvalidAlgorithmParameterException } from "../../java/security/InvalidAlgorithmParameterException.ts";
import { InvalidParameterException } from "../../java/security/InvalidParameterException.ts";
import type { Key } from "../../java/security/Key.ts";
import { checkProvider, CRYPTO_PROVIDER } from "../../java/security/providers.ts";
import type { SecureRandom } from "../../java/security/SecureRandom.ts";
import type { AlgorithmParameterSpec } from "../../java/security/spec/AlgorithmParameterSpec.ts";
import { BLOCK, type Pass, type Settings, startPass } from "./aes-modes.ts";
import { aesKey, aesParameters, parseTransformation, type Transformation } from "./aes-settings.ts";
import { checkedRange, unsigned } from "./arguments.ts";
import { ShortBufferException } from "./ShortBufferException.ts";

export class Cipher extends JavaObject {
  static readonly ENCRYPT_MODE: int = 1;
  static readonly DECRYPT_MODE: int = 2;

  private readonly $name: string;
  private readonly $transformation: Transformation;
  private $settings: Settings | undefined;
  /** Undefined before `init`, and after GCM has encrypted a message. */
  private $pass: Pass | undefined;
  /** GCM is broken by encrypting twice with one key and IV. */
  private $lastGaloisSecret = "";

  private constructor(name: string) {
    super();
    this.$name = name;
    this.$transformation = parseTransformation(name);
  }

  static getInstance(transformation: string, provider?: string): Cipher {
    checkProvider(provider, transformation, CRYPTO_PROVIDER);
    return new Cipher(transformation);
  }

  static getMaxAllowedKeyLength(transformation: string): int {
    nonNull(transformation);
    return 0x7fffffff;
  }

  getAlgorithm(): string {
    return this.$name;
  }

  getBlockSize(): int {
    return BLOCK;
  }

  getIV(): Int8Array | null {
    return this.$settings?.iv ? new Int8Array(this.$settings.iv) : null;
  }

  getOutputSize(length: int): int {
    const pass = this.$pass ?? startPass(this.$initialized());
    if (length < 0) throw new IllegalArgumentException("Input size must be equal to or greater than zero");
    return pass.outputSize(length);
  }

  init(operation: int, key: Key): void {
    this.$init(operation, key, undefined, null);
  }

  init_int_Key_SecureRandom(operation: int, key: Key, random: SecureRandom | null): void {
    this.$init(operation, key, undefined, random);
  }

  init_int_Key_AlgorithmParameterSpec(operation: int, key: Key, parameters: AlgorithmParameterSpec | null): void {
    this.$init(operation, key, parameters, null);
  }

  init_int_Key_AlgorithmParameterSpec_SecureRandom(
    operation: int,
    key: Key,
    parameters: AlgorithmParameterSpec | null,
    random: SecureRandom | null,
  ): void {
    this.$init(operation, key, parameters, random);
  }

  updateAAD_byteArray(bytes: Int8Array): void {
    if (bytes === null) throw new IllegalArgumentException("src buffer is null");
    this.updateAAD_byteArray_int_int(bytes, 0, bytes.length);
  }

  updateAAD_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    const pass = this.$current();
    const data = checkedRange(bytes, offset, length);
    if (length === 0) return;
    if (!pass.authenticate) {
      throw new UnsupportedOperationException("The underlying Cipher implementation does not support this method");
    }
    pass.authenticate(unsigned(data));
  }

  updateAAD_ByteBuffer(buffer: ByteBuffer): void {
    if (buffer === null) throw new IllegalArgumentException("src ByteBuffer is null");
    this.updateAAD_byteArray(takeRemaining(buffer));
  }

  update(input: Int8Array): Int8Array | null {
    return this.update_byteArray_int_int(input, 0, this.$lengthOf(input));
  }

  update_byteArray_int_int(input: Int8Array, offset: int, length: int): Int8Array | null {
    const output = this.$update(this.$range(input, offset, length), Infinity);
    return length === 0 ? null : output;
  }

  update_byteArray_int_int_byteArray(input: Int8Array, offset: int, length: int, target: Int8Array): int {
    return this.update_byteArray_int_int_byteArray_int(input, offset, length, target, 0);
  }

  update_byteArray_int_int_byteArray_int(
    input: Int8Array,
    offset: int,
    length: int,
    target: Int8Array,
    start: int,
  ): int {
    return intoArray(target, start, (room) => this.$update(this.$range(input, offset, length), room));
  }

  update_ByteBuffer_ByteBuffer(input: ByteBuffer, target: ByteBuffer): int {
    return intoBuffer(input, target, (bytes, room) => this.$update(bytes, room));
  }

  doFinal(): Int8Array {
    return this.$finish(new Int8Array(0), Infinity);
  }

  doFinal_byteArray(input: Int8Array): Int8Array {
    return this.doFinal_byteArray_int_int(input, 0, this.$lengthOf(input));
  }

  doFinal_byteArray_int(target: Int8Array, start: int): int {
    return this.doFinal_byteArray_int_int_byteArray_int(new Int8Array(0), 0, 0, target, start);
  }

  doFinal_byteArray_int_int(input: Int8Array, offset: int, length: int): Int8Array {
    return this.$finish(this.$range(input, offset, length), Infinity);
  }

  doFinal_byteArray_int_int_byteArray(input: Int8Array, offset: int, length: int, target: Int8Array): int {
    return this.doFinal_byteArray_int_int_byteArray_int(input, offset, length, target, 0);
  }

  doFinal_byteArray_int_int_byteArray_int(
    input: Int8Array,
    offset: int,
    length: int,
    target: Int8Array,
    start: int,
  ): int {
    return intoArray(target, start, (room) => this.$finish(this.$range(input, offset, length), room));
  }

  doFinal_ByteBuffer_ByteBuffer(input: ByteBuffer, target: ByteBuffer): int {
    return intoBuffer(input, target, (bytes, room) => this.$finish(bytes, room));
  }

  override toString(): string {
    const operation = this.$settings && (this.$settings.decrypts ? "decryption" : "encryption");
    return `Cipher.${this.$name}, mode: ${operation ?? "not initialized"}, algorithm from: ${operation ? CRYPTO_PROVIDER : "(no provider)"}`;
  }

  private $init(
    operation: int,
    key: Key,
    parameters: AlgorithmParameterSpec | null | undefined,
    random: SecureRandom | null,
  ): void {
    this.$settings = this.$pass = undefined;
    if (operation < 1 || operation > 4) throw new InvalidParameterException("Invalid operation mode");
    if (operation > Cipher.DECRYPT_MODE) throw new UnsupportedOperationException("javats does not wrap keys");
    const { mode } = this.$transformation;
    const decrypts = operation === Cipher.DECRYPT_MODE;
    const settings = {
      ...this.$transformation,
      decrypts,
      key: aesKey(key),
      ...aesParameters(mode, decrypts, parameters, random),
    };
    if (mode === "GCM" && !decrypts) {
      const secret = `${settings.key.join()} ${settings.iv?.join()}`;
      if (secret === this.$lastGaloisSecret)
        throw new InvalidAlgorithmParameterException("Cannot reuse iv for GCM encryption");
      this.$lastGaloisSecret = secret;
    }
    this.$settings = settings;
    this.$pass = startPass(settings);
  }

  private $initialized(): Settings {
    if (!this.$settings) throw new IllegalStateException("Cipher not initialized");
    return this.$settings;
  }

  private $current(): Pass {
    this.$initialized();
    if (!this.$pass) throw new IllegalStateException("Must use either different key or  iv for GCM encryption");
    return this.$pass;
  }

  private $lengthOf(input: Int8Array): int {
    this.$initialized();
    if (input === null) throw new IllegalArgumentException("Null input buffer");
    return input.length;
  }

  private $range(input: Int8Array, offset: int, length: int): Int8Array {
    this.$initialized();
    return checkedRange(input, offset, length);
  }

  private $update(input: Int8Array, room: number): Int8Array {
    const pass = this.$current();
    this.$checkRoom(pass.updateSize(input.length), room);
    return new Int8Array(pass.update(unsigned(input)));
  }

  private $finish(input: Int8Array, room: number): Int8Array {
    const settings = this.$initialized();
    const pass = this.$current();
    this.$pass = settings.mode === "GCM" && !settings.decrypts ? undefined : startPass(settings);
    const output = new Int8Array(pass.finish(unsigned(input)));
    if (output.length > room) this.$pass = pass;
    this.$checkRoom(output.length, room);
    return output;
  }

  private $checkRoom(needed: int, room: number): void {
    if (needed <= room) return;
    const isGalois = this.$transformation.mode === "GCM";
    throw new ShortBufferException(
      isGalois ? "Output buffer invalid" : `Output buffer must be (at least) ${needed} bytes long`,
    );
  }
}
defineClass(Cipher, "javax.crypto.Cipher");

function intoArray(target: Int8Array, start: int, produce: (room: int) => Int8Array): int {
  if (start < 0) throw new IllegalArgumentException("Bad arguments");
  const output = produce(target.length - start);
  target.set(output, start);
  return output.length;
}

function intoBuffer(input: ByteBuffer, target: ByteBuffer, produce: (bytes: Int8Array, room: int) => Int8Array): int {
  if (input === null || target === null) throw new IllegalArgumentException("Buffers must not be null");
  if (input === target) throw new IllegalArgumentException("Input and output buffers must not be the same object");
  if (target.isReadOnly()) throw new ReadOnlyBufferException();
  const output = produce(takeRemaining(input.duplicate()), target.remaining());
  takeRemaining(input);
  target.put_byteArray(output);
  return output.length;
}

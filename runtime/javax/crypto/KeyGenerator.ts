import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { JavaObject } from "../../java/lang/Object.ts";
import { InvalidParameterException } from "../../java/security/InvalidParameterException.ts";
import { checkProvider, CRYPTO_PROVIDER, noSuchAlgorithm } from "../../java/security/providers.ts";
import { SecureRandom } from "../../java/security/SecureRandom.ts";
import { Objects } from "../../java/util/Objects.ts";
import { refuseIfOnlyOnJvm } from "./arguments.ts";
import { findHmac } from "./hmac-algorithms.ts";
import type { SecretKey } from "./SecretKey.ts";
import { SecretKeySpec } from "./spec/SecretKeySpec.ts";

interface KeyKind {
  readonly name: string;
  readonly defaultBits: int;
  checkBits(bits: int): void;
}

export class KeyGenerator extends JavaObject {
  private readonly $algorithm: string;
  private readonly $kind: KeyKind;
  private $bits: int;
  private $random: SecureRandom | null = null;

  private constructor(algorithm: string, kind: KeyKind) {
    super();
    this.$algorithm = algorithm;
    this.$kind = kind;
    this.$bits = kind.defaultBits;
  }

  static getInstance(algorithm: string, provider?: string): KeyGenerator {
    Objects.requireNonNull(algorithm, "null algorithm name");
    checkProvider(provider, algorithm, CRYPTO_PROVIDER);
    refuseIfOnlyOnJvm(algorithm, /^(?:ARCFOUR|Blowfish|ChaCha20|DES|DESede|TripleDES|RC[24])$/i);
    const kind = kindOf(algorithm);
    if (!kind) throw noSuchAlgorithm(algorithm, "KeyGenerator", provider);
    return new KeyGenerator(algorithm, kind);
  }

  getAlgorithm(): string {
    return this.$algorithm;
  }

  init_int(bits: int): void {
    this.init_int_SecureRandom(bits, null);
  }

  init_SecureRandom(random: SecureRandom | null): void {
    this.$random = random;
  }

  init_int_SecureRandom(bits: int, random: SecureRandom | null): void {
    this.$kind.checkBits(bits);
    this.$bits = bits;
    this.$random = random;
  }

  generateKey(): SecretKey {
    const bytes = new Int8Array(Math.ceil(this.$bits / 8));
    (this.$random ?? new SecureRandom()).nextBytes(bytes);
    return new SecretKeySpec(bytes, this.$kind.name);
  }
}
defineClass(KeyGenerator, "javax.crypto.KeyGenerator");

function kindOf(algorithm: string): KeyKind | undefined {
  if (algorithm.toUpperCase() === "AES") return { name: "AES", defaultBits: 256, checkBits: checkAesBits };
  const found = findHmac(algorithm);
  if (!found) return undefined;
  const [name, hash] = found;
  return name === "HmacMD5" || name === "HmacSHA1"
    ? { name, defaultBits: 512, checkBits: checkPositive }
    : { name, defaultBits: 8 * hash.outputLen, checkBits: checkHmacBits };
}

function checkAesBits(bits: int): void {
  if (![128, 192, 256].includes(bits))
    throw new InvalidParameterException("Wrong keysize: must be equal to 128, 192 or 256");
}

function checkPositive(bits: int): void {
  if (bits <= 0) throw new IllegalArgumentException("keysize must not be <= 0");
}

function checkHmacBits(bits: int): void {
  if (bits < 40) throw new InvalidParameterException("Key length must be at least 40 bits");
}

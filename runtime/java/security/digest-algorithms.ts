import { md5, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2";
import { sha3_224, sha3_256, sha3_384, sha3_512, shake128, shake256 } from "@noble/hashes/sha3";
import { Md2 } from "./md2.ts";

export interface Hasher {
  readonly outputLen: number;
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
  clone(): Hasher;
}

export interface Algorithm {
  /** The standard name first. */
  readonly names: readonly string[];
  start(): Hasher;
}

const algorithm = (start: () => Hasher, ...names: string[]): Algorithm => ({ names, start });

const ALGORITHMS: readonly Algorithm[] = [
  algorithm(() => new Md2(), "MD2"),
  algorithm(md5.create, "MD5"),
  algorithm(sha1.create, "SHA-1", "SHA1", "SHA"),
  algorithm(sha224.create, "SHA-224", "SHA224"),
  algorithm(sha256.create, "SHA-256", "SHA256"),
  algorithm(sha384.create, "SHA-384", "SHA384"),
  algorithm(sha512.create, "SHA-512", "SHA512"),
  algorithm(sha512_224.create, "SHA-512/224", "SHA512/224"),
  algorithm(sha512_256.create, "SHA-512/256", "SHA512/256"),
  algorithm(sha3_224.create, "SHA3-224"),
  algorithm(sha3_256.create, "SHA3-256"),
  algorithm(sha3_384.create, "SHA3-384"),
  algorithm(sha3_512.create, "SHA3-512"),
  algorithm(() => shake128.create({ dkLen: 32 }), "SHAKE128-256", "SHAKE128"),
  algorithm(() => shake256.create({ dkLen: 64 }), "SHAKE256-512", "SHAKE256"),
];

export const findAlgorithm = (name: string): Algorithm | undefined =>
  ALGORITHMS.find(({ names }) => names.includes(name.toUpperCase()));

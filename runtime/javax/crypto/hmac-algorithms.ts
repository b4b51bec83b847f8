import { md5, sha1 } from "@noble/hashes/legacy";
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from "@noble/hashes/sha2";
import { sha3_224, sha3_256, sha3_384, sha3_512 } from "@noble/hashes/sha3";
import type { CHash } from "@noble/hashes/utils";

const HASHES: Readonly<Record<string, CHash>> = {
  HmacMD5: md5,
  HmacSHA1: sha1,
  HmacSHA224: sha224,
  HmacSHA256: sha256,
  HmacSHA384: sha384,
  HmacSHA512: sha512,
  "HmacSHA512/224": sha512_224,
  "HmacSHA512/256": sha512_256,
  "HmacSHA3-224": sha3_224,
  "HmacSHA3-256": sha3_256,
  "HmacSHA3-384": sha3_384,
  "HmacSHA3-512": sha3_512,
};

export const findHmac = (name: string): [standardName: string, hash: CHash] | undefined =>
  Object.entries(HASHES).find(([known]) => known.toLowerCase() === name.toLowerCase());

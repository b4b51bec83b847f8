import type { int } from "./primitives.ts";
import { infoOfValue } from "./type-info.ts";

// Kept beside the objects, since a field would cost every allocation or change an object's shape.
const identityHashes = new WeakMap<object, int>();
let hashState = 0x2545f491;

export function identityHashCode(value: unknown): int {
  if (value === null) return 0;
  if (typeof value === "string") return stringHashCode(value);
  let hash = identityHashes.get(value as object);
  if (hash === undefined) {
    // Xorshift from a fixed seed, so that every run of a program sees the same hashes.
    hashState ^= hashState << 13;
    hashState ^= hashState >>> 17;
    hashState ^= hashState << 5;
    hash = hashState >>> 1;
    identityHashes.set(value as object, hash);
  }
  return hash;
}

export function stringHashCode(text: string): int {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

/** What `Object.toString` gives. */
export function defaultToString(value: unknown, hash: int): string {
  return `${infoOfValue(value).name}@${(hash >>> 0).toString(16)}`;
}

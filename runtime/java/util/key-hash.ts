import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { hashOf } from "./elements.ts";

/** A shorter string is hashed faster than it is looked up; a longer one is too much to keep alive. */
const MIN_REMEMBERED_LENGTH = 24;
const MAX_REMEMBERED_LENGTH = 1024;
const MAX_REMEMBERED = 4096;
/** How many misses a full memory takes before it starts afresh, so that a flood of keys does not churn it. */
const PATIENCE = 16 * MAX_REMEMBERED;

const remembered = new Map<string, int>();
let misses = 0;

/** The hash code of a key. A Java string keeps its hash and a JavaScript string cannot, so long ones are remembered. */
export function keyHash(key: unknown): int {
  const isWorthRemembering =
    typeof key === "string" && key.length >= MIN_REMEMBERED_LENGTH && key.length <= MAX_REMEMBERED_LENGTH;
  return isWorthRemembering ? (remembered.get(key) ?? remember(key)) : hashOf(key);
}

function remember(key: string): int {
  const hash = stringHashCode(key);
  if (remembered.size < MAX_REMEMBERED) {
    remembered.set(key, hash);
  } else if (++misses === PATIENCE) {
    remembered.clear();
    misses = 0;
  }
  return hash;
}

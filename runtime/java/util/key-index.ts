import type { int } from "../../core/primitives.ts";
import { equals, hashCode } from "../lang/Object.ts";

/** Distinct non-null keys in the order they were added, found by hash. */
export class KeyIndex<K> {
  readonly keys: K[] = [];
  private readonly firstByHash = new Map<int, int>();
  /** For each key, the position of the next with the same hash, or -1. */
  private readonly successors: int[] = [];

  /** False if an equal key is there already. */
  add(key: K): boolean {
    const hash = hashCode(key);
    let last = -1;
    for (let i = this.firstByHash.get(hash) ?? -1; i >= 0; i = this.successors[i]) {
      if (equals(key, this.keys[i])) return false;
      last = i;
    }
    if (last < 0) this.firstByHash.set(hash, this.keys.length);
    else this.successors[last] = this.keys.length;
    this.keys.push(key);
    this.successors.push(-1);
    return true;
  }

  indexOf(key: unknown): int {
    let i = this.firstByHash.get(hashCode(key)) ?? -1;
    while (i >= 0 && !equals(key, this.keys[i])) i = this.successors[i];
    return i;
  }
}

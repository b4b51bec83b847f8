import type { int } from "../../core/primitives.ts";
import { equals, hashCode } from "../lang/Object.ts";

/** Distinct non-null keys in the order they were added, found by hash. */
export class KeyIndex<K> {
  readonly keys: K[] = [];
  private readonly positionsByHash = new Map<int, int[]>();

  /** False if an equal key is there already. */
  add(key: K): boolean {
    const hash = hashCode(key);
    const positions = this.positionsByHash.get(hash);
    if (this.find(key, positions) >= 0) return false;
    if (positions === undefined) this.positionsByHash.set(hash, [this.keys.length]);
    else positions.push(this.keys.length);
    this.keys.push(key);
    return true;
  }

  indexOf(key: unknown): int {
    return this.find(key, this.positionsByHash.get(hashCode(key)));
  }

  private find(key: unknown, positions: readonly int[] | undefined): int {
    return positions?.find((position) => equals(key, this.keys[position])) ?? -1;
  }
}

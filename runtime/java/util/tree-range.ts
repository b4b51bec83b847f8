import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { present } from "./elements.ts";
import { JavaIterator } from "./Iterator.ts";
import type { MapEntry } from "./MapEntry.ts";
import { type Direction, opposite, type RedBlackTree, type TreeNode } from "./red-black-tree.ts";

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** The nodes of a tree between two bounds, either of which may be missing. */
export class TreeRange<K, V> {
  readonly tree: RedBlackTree<K, V>;
  readonly isWhole: boolean;
  readonly low: Bound<K> | null;
  readonly high: Bound<K> | null;

  constructor(tree: RedBlackTree<K, V>, low: Bound<K> | null = null, high: Bound<K> | null = null) {
    this.tree = tree;
    this.low = low;
    this.high = high;
    this.isWhole = low === null && high === null;
    const given = low ?? high;
    if (low !== null && high !== null) {
      if (tree.compare(low.key, high.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
    } else if (given !== null) {
      tree.compare(given.key, given.key); // Refuses a key that cannot be compared.
    }
  }

  narrow(low: Bound<K> | null, high: Bound<K> | null): TreeRange<K, V> {
    return new TreeRange(this.tree, low ?? this.low, high ?? this.high);
  }

  covers(key: K): boolean {
    return this.isWhole || (!this.isPast(key, -1) && !this.isPast(key, 1));
  }

  /** An exclusive bound may lie on one of this range's own. */
  admits({ key, inclusive }: Bound<K>): boolean {
    return !this.isPast(key, -1, !inclusive) && !this.isPast(key, 1, !inclusive);
  }

  size(): int {
    if (this.isWhole) return this.tree.size;
    const last = this.end(1);
    let count = 0;
    for (let node = this.end(-1); node !== null; node = node === last ? null : node.neighbour(1)) count++;
    return count;
  }

  find(key: K): TreeNode<K, V> | null {
    return this.covers(key) ? this.tree.find(key) : null;
  }

  end(side: Direction): TreeNode<K, V> | null {
    const bound = side < 0 ? this.low : this.high;
    const inward = opposite(side);
    return this.within(
      bound === null ? this.tree.end(side) : this.tree.nearest(bound.key, inward, bound.inclusive),
      inward,
    );
  }

  /** The first node outside the range on that side. */
  fence(side: Direction): TreeNode<K, V> | null {
    const bound = side < 0 ? this.low : this.high;
    return bound === null ? null : this.tree.nearest(bound.key, side, !bound.inclusive);
  }

  nearest(key: K, direction: Direction, inclusive: boolean): TreeNode<K, V> | null {
    if (this.isPast(key, opposite(direction))) return this.end(opposite(direction));
    return this.within(this.tree.nearest(key, direction, inclusive), direction);
  }

  private within(node: TreeNode<K, V> | null, side: Direction): TreeNode<K, V> | null {
    return node === null || this.isPast(node.$key, side) ? null : node;
  }

  isPast(key: K, side: Direction, isClosed = false): boolean {
    const bound = side < 0 ? this.low : this.high;
    if (bound === null) return false;
    const order = this.tree.compare(key, bound.key) * side;
    return order > 0 || (order === 0 && !bound.inclusive && !isClosed);
  }
}

export interface TreeIterator<K, V> extends JavaIterator<MapEntry<K, V>> {}
export class TreeIterator<K, V> extends JavaObject {
  private readonly tree: RedBlackTree<K, V>;
  private readonly direction: Direction;
  /** A key and not a node, since a deletion can move a mapping to another node. */
  private readonly fenceKey: K | undefined;
  private upcoming: TreeNode<K, V> | null;
  private current: TreeNode<K, V> | null = null;
  private expectedModCount: int;

  constructor(range: TreeRange<K, V>, direction: Direction) {
    super();
    this.tree = range.tree;
    this.direction = direction;
    this.upcoming = range.end(opposite(direction));
    this.fenceKey = range.fence(direction)?.$key;
    this.expectedModCount = range.tree.modCount;
  }

  hasNext(): boolean {
    return this.upcoming !== null && this.upcoming.$key !== this.fenceKey;
  }

  next(): MapEntry<K, V> {
    const node = present(this.hasNext() ? this.upcoming : null);
    this.tree.checkUnchanged(this.expectedModCount);
    this.upcoming = node.neighbour(this.direction);
    return (this.current = node);
  }

  remove(): void {
    const node = this.current;
    if (node === null) throw new IllegalStateException();
    this.tree.checkUnchanged(this.expectedModCount);
    if (this.direction > 0 && node.left !== null && node.right !== null) this.upcoming = node;
    this.tree.delete(node);
    this.current = null;
    this.expectedModCount = this.tree.modCount;
  }
}
defineClass(TreeIterator, "java.util.TreeMap$EntryIterator", { implements: [JavaIterator] });

import { cast } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { Comparator } from "./Comparator.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { BasicEntry } from "./MapEntry.ts";
import { compareNaturally } from "./ordering.ts";

/** A way through the tree: toward smaller keys, or toward larger ones. */
export type Direction = -1 | 1;

export function opposite(direction: Direction): Direction {
  return -direction as Direction;
}

export class TreeNode<K, V> extends BasicEntry<K, V> {
  left: TreeNode<K, V> | null = null;
  right: TreeNode<K, V> | null = null;
  parent: TreeNode<K, V> | null = null;
  isRed = true;

  child(side: Direction): TreeNode<K, V> | null {
    return side < 0 ? this.left : this.right;
  }

  adopt(side: Direction, child: TreeNode<K, V> | null): void {
    if (side < 0) this.left = child;
    else this.right = child;
    if (child !== null) child.parent = this;
  }

  sideOf(child: TreeNode<K, V> | null): Direction {
    return this.left === child ? -1 : 1;
  }

  /** The next node in key order. */
  neighbour(direction: Direction): TreeNode<K, V> | null {
    const child = this.child(direction);
    if (child !== null) return extreme(child, opposite(direction));
    return ancestorToward(this, direction);
  }
}
defineClass(TreeNode, "java.util.TreeMap$Entry");

function extreme<K, V>(start: TreeNode<K, V>, side: Direction): TreeNode<K, V> {
  let node = start;
  for (let child = node.child(side); child !== null; child = child.child(side)) node = child;
  return node;
}

function ancestorToward<K, V>(start: TreeNode<K, V>, direction: Direction): TreeNode<K, V> | null {
  let node = start;
  while (node.parent !== null && node.parent.child(direction) === node) node = node.parent;
  return node.parent;
}

/** The textbook red-black tree (Cormen, Leiserson, Rivest and Stein, chapter 13). */
export class RedBlackTree<K, V> {
  readonly comparator: Comparator<K> | null;
  size: int = 0;
  modCount: int = 0;
  private root: TreeNode<K, V> | null = null;

  constructor(comparator: Comparator<K> | null) {
    this.comparator = comparator;
  }

  compare(a: K, b: K): int {
    return this.comparator === null ? compareNaturally(a, b) : this.comparator.compare(a, b);
  }

  clear(): void {
    this.root = null;
    this.size = 0;
    this.modCount++;
  }

  checkUnchanged(modCount: int): void {
    if (this.modCount !== modCount) throw new ConcurrentModificationException();
  }

  end(side: Direction): TreeNode<K, V> | null {
    return this.root === null ? null : extreme(this.root, side);
  }

  find(key: K): TreeNode<K, V> | null {
    let node = this.root;
    if (node === null && this.comparator === null) cast(nonNull(key), Comparable);
    while (node !== null) {
      const order = this.compare(key, node.$key);
      if (order === 0) break;
      node = order < 0 ? node.left : node.right;
    }
    return node;
  }

  /** The first node met when going from `key` in `direction`. */
  nearest(key: K, direction: Direction, inclusive: boolean): TreeNode<K, V> | null {
    let best: TreeNode<K, V> | null = null;
    for (let node = this.root; node !== null;) {
      const order = this.compare(key, node.$key);
      if (order === 0) return inclusive ? node : node.neighbour(direction);
      if (order * direction < 0) best = node;
      node = order < 0 ? node.left : node.right;
    }
    return best;
  }

  /** Adds the mapping and returns null, or returns the node that has the key already. */
  insert(key: K, value: V): TreeNode<K, V> | null {
    let parent: TreeNode<K, V> | null = null;
    let order = this.root === null ? this.compare(key, key) : 0;
    for (let node = this.root; node !== null; node = order < 0 ? node.left : node.right) {
      order = this.compare(key, node.$key);
      if (order === 0) return node;
      parent = node;
    }
    this.attach(parent, order < 0 ? -1 : 1, key, value);
    return null;
  }

  /** Adds a key that is known to be the largest, without comparing. */
  append(key: K, value: V): void {
    this.attach(this.end(1), 1, key, value);
  }

  /** A node with two children stays, and takes over the mapping of its successor, which goes instead. */
  delete(node: TreeNode<K, V>): void {
    let removed = node;
    if (node.left !== null && node.right !== null) {
      removed = extreme(node.right, -1);
      node.$key = removed.$key;
      node.$value = removed.$value;
    }
    const child = removed.left ?? removed.right;
    if (child !== null) child.isRed = false;
    else if (!removed.isRed) this.restoreBlackHeight(removed);
    this.replace(removed, child);
    removed.left = removed.right = removed.parent = null;
    this.size--;
    this.modCount++;
  }

  private attach(parent: TreeNode<K, V> | null, side: Direction, key: K, value: V): void {
    const node = new TreeNode(key, value);
    if (parent === null) this.root = node;
    else parent.adopt(side, node);
    this.size++;
    this.modCount++;
    this.separateReds(node);
  }

  private separateReds(node: TreeNode<K, V>): void {
    const parent = node.parent;
    if (parent === null) node.isRed = false;
    if (parent === null || !parent.isRed) return;
    const grandparent = parent.parent!;
    const side = grandparent.sideOf(parent);
    const uncle = grandparent.child(opposite(side));
    grandparent.isRed = true;
    if (uncle?.isRed) {
      parent.isRed = uncle.isRed = false;
      this.separateReds(grandparent);
    } else {
      if (parent.sideOf(node) !== side) this.rotate(parent, side);
      this.rotate(grandparent, opposite(side)).isRed = false;
    }
  }

  /** Makes up for the black node that paths through `node` are about to lose. */
  private restoreBlackHeight(node: TreeNode<K, V>): void {
    const parent = node.parent;
    if (parent === null || node.isRed) {
      node.isRed = false;
      return;
    }
    const near = parent.sideOf(node);
    const far = opposite(near);
    if (parent.child(far)!.isRed) {
      this.rotate(parent, near).isRed = false;
      parent.isRed = true;
    }
    let sibling = parent.child(far)!;
    if (!sibling.left?.isRed && !sibling.right?.isRed) {
      sibling.isRed = true;
      this.restoreBlackHeight(parent);
      return;
    }
    if (!sibling.child(far)?.isRed) sibling = this.rotate(sibling, far);
    sibling.isRed = parent.isRed;
    parent.isRed = sibling.child(far)!.isRed = false;
    this.rotate(parent, near);
  }

  /** Moves `node` down to `side`, and returns the child that takes its place. */
  private rotate(node: TreeNode<K, V>, side: Direction): TreeNode<K, V> {
    const raised = node.child(opposite(side))!;
    this.replace(node, raised);
    node.adopt(opposite(side), raised.child(side));
    raised.adopt(side, node);
    return raised;
  }

  private replace(node: TreeNode<K, V>, replacement: TreeNode<K, V> | null): void {
    if (node.parent !== null) {
      node.parent.adopt(node.parent.sideOf(node), replacement);
    } else {
      this.root = replacement;
      if (replacement !== null) replacement.parent = null;
    }
  }
}

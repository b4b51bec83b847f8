import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { areEqual } from "../elements.ts";
import { tableSizeFor } from "../HashMap.ts";
import { keyHash } from "../key-hash.ts";
import { type BinNode, Bins, nodesOf } from "./bins.ts";

const DEFAULT_CAPACITY = 16;
/** Where the JVM would turn a chain into a tree, it grows a table smaller than this instead. */
const MIN_TREE_CAPACITY = 64;
const LONG_CHAIN = 8;

/** The storage of a `ConcurrentHashMap`, which grows when the JVM's does, so that iteration has the JVM's order. */
export class BinMap<K, V> {
  size: int = 0;
  private bins: Bins<K, V> | null = null;
  private firstCapacity: int;
  /** The hashes of keys in empty bins whose values are being computed. */
  private readonly reserved: int[] = [];

  constructor(firstCapacity: int = DEFAULT_CAPACITY) {
    this.firstCapacity = firstCapacity;
  }

  nodes(): Generator<BinNode<K, V>, undefined> {
    return nodesOf(this.bins);
  }

  get(key: unknown): V | null {
    const hash = spreadHash(key);
    if (this.bins === null) return null;
    const { heads } = this.bins;
    for (let node = heads[hash & (heads.length - 1)]; node !== null; node = node.next) {
      if (node.hash === hash && areEqual(key, node.key)) return node.value;
    }
    return null;
  }

  /** Gives `key` the value that `compute` makes of its present one, which is returned. Null means no mapping. */
  update(key: K, mayAdd: boolean, compute: (old: V | null) => V | null): V | null {
    const hash = spreadHash(key);
    if (this.bins === null && !mayAdd) return null;
    const { heads } = this.allocate();
    const mask = heads.length - 1;
    if (this.reserved.some((other) => ((other ^ hash) & mask) === 0)) throw recursiveUpdate();
    let previous: BinNode<K, V> | null = null;
    let node = heads[hash & mask];
    let passed = 0;
    for (; node !== null && !(node.hash === hash && areEqual(key, node.key)); passed++)
      [previous, node] = [node, node.next];
    if (node === null) {
      const value = mayAdd ? this.computeAbsent(hash, previous, compute) : null;
      if (value !== null) this.add({ hash, key, value, next: null }, passed);
      return null;
    }
    const old = node.value;
    const value = compute(old);
    if (value !== null) {
      node.value = value;
    } else {
      if (previous === null) heads[hash & mask] = node.next;
      else previous.next = node.next;
      this.size--;
    }
    if (mayAdd) this.relieveChain(passed + 1);
    return old;
  }

  allocate(): Bins<K, V> {
    return (this.bins ??= new Bins(this.firstCapacity));
  }

  clear(): void {
    this.bins?.heads.fill(null);
    this.size = 0;
  }

  /** Makes room for `count` mappings, and half as many again. */
  presize(count: int): void {
    const wanted = tableSizeFor(count + (count >> 1) + 1);
    this.bins ??= new Bins(Math.max(wanted, this.firstCapacity));
    while (this.threshold() < wanted) this.grow();
  }

  /** Zero until the first mapping is added. */
  get capacity(): int {
    return this.bins?.heads.length ?? 0;
  }

  private computeAbsent(hash: int, last: BinNode<K, V> | null, compute: (old: null) => V | null): V | null {
    if (last === null) this.reserved.push(hash);
    try {
      const value = compute(null);
      if (value !== null && last !== null && last.next !== null) throw recursiveUpdate();
      return value;
    } finally {
      if (last === null) this.reserved.pop();
    }
  }

  private add(node: BinNode<K, V>, chainLength: int): void {
    const { heads } = this.bins!;
    let last = heads[node.hash & (heads.length - 1)];
    while (last?.next) last = last.next;
    if (last === null) heads[node.hash & (heads.length - 1)] = node;
    else last.next = node;
    this.relieveChain(chainLength);
    this.size++;
    while (this.size >= this.threshold()) this.grow();
  }

  private relieveChain(length: int): void {
    const { capacity } = this;
    if (length >= LONG_CHAIN && capacity < MIN_TREE_CAPACITY) this.presize(2 * capacity);
  }

  private threshold(): int {
    return this.capacity - (this.capacity >> 2);
  }

  private grow(): void {
    if (this.reserved.length > 0) throw recursiveUpdate();
    this.bins = this.bins!.doubled();
  }
}

function spreadHash(key: unknown): int {
  const hash = keyHash(nonNull(key));
  return hash ^ (hash >>> 16);
}

function recursiveUpdate(): IllegalStateException {
  return new IllegalStateException("Recursive update");
}

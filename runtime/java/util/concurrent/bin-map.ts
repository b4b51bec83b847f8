import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { current, type Steps, type Strand } from "../../../threads/strand.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { areEqual } from "../elements.ts";
import { tableSizeFor } from "../HashMap.ts";
import { keyHash } from "../key-hash.ts";
import { type BinNode, Bins, nodesOf } from "./bins.ts";

const DEFAULT_CAPACITY = 16;
/** Where the JVM would turn a chain into a tree, it grows a table smaller than this instead. */
const MIN_TREE_CAPACITY = 64;
const LONG_CHAIN = 8;

/** A key whose value a thread is computing. Other writers of that key wait for it. */
interface Claim {
  readonly key: unknown;
  readonly strand: Strand;
  rivals: WaitQueue | undefined;
}

/** The storage of a `ConcurrentHashMap`, which grows when the JVM's does, so that iteration has the JVM's order. */
export class BinMap<K, V> {
  size: int = 0;
  private bins: Bins<K, V> | null = null;
  private firstCapacity: int;
  /** The hashes of keys in empty bins whose values are being computed. */
  private readonly reserved: { readonly hash: int; readonly strand: Strand }[] = [];
  private readonly claims: Claim[] = [];
  /** The last thread to begin an update. */
  private writer: Strand | undefined = undefined;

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
    this.awaitRivals(key);
    if (this.bins === null && !mayAdd) return null;
    const strand = (this.writer = current.strand);
    const { heads } = this.allocate();
    const mask = heads.length - 1;
    if (this.reserved.some((other) => other.strand === strand && ((other.hash ^ hash) & mask) === 0))
      throw recursiveUpdate();
    let previous: BinNode<K, V> | null = null;
    let node = heads[hash & mask];
    let passed = 0;
    for (; node !== null && !(node.hash === hash && areEqual(key, node.key)); passed++)
      [previous, node] = [node, node.next];
    if (node === null) {
      const value = mayAdd ? this.computeAbsent(hash, previous, compute) : null;
      if (this.writer !== strand) return this.update(key, mayAdd, () => value);
      if (value !== null) this.add({ hash, key, value, next: null }, passed);
      return null;
    }
    const old = node.value;
    const value = compute(old);
    // Other threads have written while `compute` waited, so the chain may have moved.
    if (this.writer !== strand) return this.update(key, mayAdd, () => value);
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

  /** An update by the program's own function, which may wait. It returns the new value. */
  compute(key: K, mayAdd: boolean, compute: (old: V | null) => V | null): V | null {
    this.awaitRivals(nonNull(key));
    const claim = this.claim(key);
    try {
      let value: V | null = null;
      this.update(key, mayAdd, (old) => (value = compute(old)));
      return value;
    } finally {
      this.release(claim);
    }
  }

  *compute$(key: K, compute: (old: V | null) => Steps<V | null>): Steps<V | null> {
    nonNull(key);
    for (let rival; (rival = this.rivalFor(key));) yield* endOf(rival);
    const old = this.get(key);
    if (old === null && this.claims.some((claim) => areEqual(key, claim.key))) throw recursiveUpdate();
    const claim = this.claim(key);
    try {
      const value = yield* compute(old);
      this.update(key, true, () => value);
      return value;
    } finally {
      this.release(claim);
    }
  }

  allocate(): Bins<K, V> {
    return (this.bins ??= new Bins(this.firstCapacity));
  }

  clear(): void {
    this.writer = current.strand;
    this.bins?.heads.fill(null);
    this.size = 0;
  }

  /** Makes room for `count` mappings, and half as many again. */
  presize(count: int): void {
    this.writer = current.strand;
    const wanted = tableSizeFor(count + (count >> 1) + 1);
    this.bins ??= new Bins(Math.max(wanted, this.firstCapacity));
    while (this.threshold() < wanted) this.grow();
  }

  /** Zero until the first mapping is added. */
  get capacity(): int {
    return this.bins?.heads.length ?? 0;
  }

  private rivalFor(key: K): Claim | undefined {
    if (this.claims.length === 0) return undefined;
    return this.claims.find((claim) => claim.strand !== current.strand && areEqual(key, claim.key));
  }

  private awaitRivals(key: K): void {
    for (let rival; (rival = this.rivalFor(key));) blocking(endOf(rival));
  }

  private claim(key: K): Claim {
    const claim: Claim = { key, strand: current.strand, rivals: undefined };
    this.claims.push(claim);
    return claim;
  }

  private release(claim: Claim): void {
    withdraw(this.claims, claim);
    claim.rivals?.signalAll();
  }

  private computeAbsent(hash: int, last: BinNode<K, V> | null, compute: (old: null) => V | null): V | null {
    const reservation = { hash, strand: current.strand };
    if (last === null) this.reserved.push(reservation);
    try {
      const value = compute(null);
      if (value !== null && last?.next && this.writer === current.strand) throw recursiveUpdate();
      return value;
    } finally {
      if (last === null) withdraw(this.reserved, reservation);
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
    if (this.reserved.some(({ strand }) => strand === current.strand)) throw recursiveUpdate();
    this.bins = this.bins!.doubled();
  }
}

function spreadHash(key: unknown): int {
  const hash = keyHash(nonNull(key));
  return hash ^ (hash >>> 16);
}

function endOf(claim: Claim): Steps<unknown> {
  claim.rivals ??= new WaitQueue({
    isMonitor: true,
    describe: () => "for a ConcurrentHashMap to compute the value of a key",
    holder: () => claim.strand,
  });
  return claim.rivals.wait(false);
}

function withdraw<T>(stack: T[], item: T): void {
  if (stack.at(-1) === item) stack.pop();
  else stack.splice(stack.indexOf(item), 1);
}

function recursiveUpdate(): IllegalStateException {
  return new IllegalStateException("Recursive update");
}

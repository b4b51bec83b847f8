import type { int } from "../../../core/primitives.ts";

export interface BinNode<K, V> {
  readonly hash: int;
  readonly key: K;
  value: V;
  next: BinNode<K, V> | null;
}

/** One size of a concurrent hash table. When it is outgrown its chains stay intact, for the cursors that are on them. */
export class Bins<K, V> {
  readonly heads: (BinNode<K, V> | null)[];
  successor: Bins<K, V> | null = null;

  constructor(capacity: int) {
    this.heads = new Array<BinNode<K, V> | null>(capacity).fill(null);
  }

  /** A chain's last nodes that go to one bin move together. Copies of the others go in front, which reverses them. */
  doubled(): Bins<K, V> {
    const size = this.heads.length;
    const { heads } = (this.successor = new Bins<K, V>(2 * size));
    const mask = 2 * size - 1;
    for (const head of this.heads) {
      if (head === null) continue;
      let tail = head;
      for (let node = head.next; node !== null; node = node.next)
        if (((node.hash ^ tail.hash) & size) !== 0) tail = node;
      heads[tail.hash & mask] = tail;
      for (let node = head; node !== tail; node = node.next!)
        heads[node.hash & mask] = { ...node, next: heads[node.hash & mask] };
    }
    return this.successor;
  }
}

/** A weakly consistent walk: it goes by the bins that it began with, and follows each into the tables that replace it. */
export function* nodesOf<K, V>(bins: Bins<K, V> | null): Generator<BinNode<K, V>, undefined> {
  if (bins === null) return;
  for (let i = 0; i < bins.heads.length; i++)
    if (bins.successor !== null || bins.heads[i] !== null) yield* nodesOfBin(bins, i);
}

function* nodesOfBin<K, V>(bins: Bins<K, V>, index: int): Generator<BinNode<K, V>, undefined> {
  if (bins.successor === null) {
    for (let node = bins.heads[index]; node !== null; node = node.next) yield node;
  } else {
    yield* nodesOfBin(bins.successor, index);
    yield* nodesOfBin(bins.successor, index + bins.heads.length);
  }
}

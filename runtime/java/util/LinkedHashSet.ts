import { defineClass } from "../../core/define.ts";
import type { float, int } from "../../core/primitives.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, EXACT, ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import { CollectionCursor } from "./cursors.ts";
import { forward } from "./forwarding.ts";
import { capacityFor, type HashMap } from "./HashMap.ts";
import { HashSet } from "./HashSet.ts";
import type { JavaIterator } from "./Iterator.ts";
import { LinkedHashMap } from "./LinkedHashMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import type { Spliterator } from "./Spliterator.ts";

export interface LinkedHashSet<E> extends SequencedSet<E> {}
export class LinkedHashSet<E> extends HashSet<E> {
  declare protected $map: LinkedHashMap<E, true>;

  constructor(source?: int | Collection<E>, loadFactor?: float) {
    super(source, loadFactor);
  }

  static newLinkedHashSet<T>(numElements: int): LinkedHashSet<T> {
    return new LinkedHashSet(capacityFor(numElements, "elements"));
  }

  addFirst(element: E): void {
    this.$map.putFirst(element, true);
  }

  addLast(element: E): void {
    this.$map.putLast(element, true);
  }

  reversed(): SequencedSet<E> {
    return new ReversedLinkedHashSet(this, this.$map.sequencedKeySet().reversed());
  }

  protected override $newMap(capacity?: int, loadFactor?: float): HashMap<E, true> {
    return new LinkedHashMap(capacity, loadFactor);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, DISTINCT | ORDERED | EXACT);
  }
}
defineClass(LinkedHashSet, "java.util.LinkedHashSet", { implements: [SequencedSet] });

interface ReversedLinkedHashSet<E> extends SequencedSet<E> {}
class ReversedLinkedHashSet<E> extends AbstractSet<E> {
  private readonly base: LinkedHashSet<E>;
  private readonly reversedKeys: Collection<E>;

  constructor(base: LinkedHashSet<E>, reversedKeys: Collection<E>) {
    super();
    this.base = base;
    this.reversedKeys = reversedKeys;
  }

  reversed(): SequencedSet<E> {
    return this.base;
  }

  size(): int {
    return this.base.size();
  }

  iterator(): JavaIterator<E> {
    return this.reversedKeys.iterator();
  }

  addFirst(element: E): void {
    this.base.addLast(element);
  }

  addLast(element: E): void {
    this.base.addFirst(element);
  }
}
forward(ReversedLinkedHashSet, "base", ["add", "contains", "remove"]);
defineClass(ReversedLinkedHashSet, "java.util.LinkedHashSet$1ReverseLinkedHashSetView", { implements: [SequencedSet] });

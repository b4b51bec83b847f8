import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import type { Collection } from "./Collection.ts";
import { itself, present } from "./elements.ts";
import { collectionReaders, forward } from "./forwarding.ts";
import type { JavaIterator } from "./Iterator.ts";
import { keyOf, valueOfEntry } from "./map-views.ts";
import { JavaMap } from "./Map.ts";
import { EntrySnapshot, type MapEntry } from "./MapEntry.ts";
import { collectionMutators, refuse } from "./read-only.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedSet } from "./SequencedSet.ts";

export interface SequencedMap<K, V> extends JavaMap<K, V> {
  reversed(): SequencedMap<K, V>;
}
export abstract class SequencedMap<K, V> extends JavaInterface {
  firstEntry(): MapEntry<K, V> | null {
    return nextSnapshot(this.entrySet().iterator());
  }

  lastEntry(): MapEntry<K, V> | null {
    return nextSnapshot(this.reversed().entrySet().iterator());
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    return pollSnapshot(this.entrySet().iterator());
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return pollSnapshot(this.reversed().entrySet().iterator());
  }

  putFirst(_key: K, _value: V): V | null {
    throw new UnsupportedOperationException();
  }

  putLast(_key: K, _value: V): V | null {
    throw new UnsupportedOperationException();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new SequencedSetView<K, V, K>(this, keyOf, this.keySet(), () => this.reversed().sequencedKeySet());
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedView<K, V, V, SequencedCollection<V>>(this, valueOfEntry, this.values(), () =>
      this.reversed().sequencedValues(),
    );
  }

  sequencedEntrySet(): SequencedSet<MapEntry<K, V>> {
    return new SequencedSetView<K, V, MapEntry<K, V>>(this, itself, this.entrySet(), () =>
      this.reversed().sequencedEntrySet(),
    );
  }
}
defineInterface(SequencedMap, "java.util.SequencedMap", { extends: [JavaMap] });

function nextSnapshot<K, V>(iterator: JavaIterator<MapEntry<K, V>>): MapEntry<K, V> | null {
  if (!iterator.hasNext()) return null;
  const entry = iterator.next();
  return new EntrySnapshot(entry.getKey(), entry.getValue());
}

function pollSnapshot<K, V>(iterator: JavaIterator<MapEntry<K, V>>): MapEntry<K, V> | null {
  const entry = nextSnapshot(iterator);
  if (entry !== null) iterator.remove();
  return entry;
}

interface SequencedView<K, V, E, R extends SequencedCollection<E>> extends SequencedCollection<E> {}

/** A view of a map, with the means to make its opposite. */
class SequencedView<K, V, E, R extends SequencedCollection<E>> extends JavaObject {
  protected readonly base: Collection<E>;
  private readonly map: SequencedMap<K, V>;
  private readonly part: (entry: MapEntry<K, V>) => E;
  private readonly opposite: () => R;

  constructor(map: SequencedMap<K, V>, part: (entry: MapEntry<K, V>) => E, base: Collection<E>, opposite: () => R) {
    super();
    this.map = map;
    this.part = part;
    this.base = base;
    this.opposite = opposite;
  }

  getFirst(): E {
    return this.part(present(this.map.firstEntry()));
  }

  getLast(): E {
    return this.part(present(this.map.lastEntry()));
  }

  removeFirst(): E {
    return this.part(present(this.map.pollFirstEntry()));
  }

  removeLast(): E {
    return this.part(present(this.map.pollLastEntry()));
  }

  reversed(): R {
    return this.opposite();
  }
}
forward(SequencedView, "base", [...collectionReaders, ...collectionMutators, "iterator"]);
refuse(SequencedView, ["add", "addAll"]);
defineClass(SequencedView, "java.util.SequencedMap$1SeqValues", { implements: [SequencedCollection] });

class SequencedSetView<K, V, E> extends SequencedView<K, V, E, SequencedSet<E>> {}
forward(SequencedSetView, "base", ["equals", "hashCode"]);
defineClass(SequencedSetView, "java.util.SequencedMap$1SeqKeySet", { implements: [SequencedSet] });

import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { forward } from "./forwarding.ts";
import type { JavaIterator } from "./Iterator.ts";
import { ReadOnlyIterator, ReadOnlyListIterator } from "./iterators.ts";
import { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { collectionMutators, listMutators, refuse, sequenceMutators } from "./read-only.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { JavaSet } from "./Set.ts";
import { SortedSet } from "./SortedSet.ts";
import { CollectionWrapper } from "./wrappers.ts";

/** The wrapper of that class around `base`, or `base` itself where it is one already. */
export function wrapOnce<B extends object, W>(Wrapper: new (base: B) => W, base: B): W {
  return base.constructor === Wrapper ? (base as unknown as W) : new Wrapper(base);
}

export function unmodifiableListOf<E>(list: List<E>): List<E> {
  return wrapOnce<List<E>, List<E>>(
    isInstance(list, RandomAccess) ? UnmodifiableRandomAccessList : UnmodifiableList,
    list,
  );
}

export class UnmodifiableCollection<E, C extends Collection<E> = Collection<E>> extends CollectionWrapper<E, C> {
  override iterator(): JavaIterator<E> {
    return new ReadOnlyIterator(this.base.iterator());
  }
}
refuse(UnmodifiableCollection, collectionMutators);
defineClass(UnmodifiableCollection, "java.util.Collections$UnmodifiableCollection");

export interface UnmodifiableSequencedCollection<E, C extends SequencedCollection<E>> extends SequencedCollection<E> {}
export class UnmodifiableSequencedCollection<
  E,
  C extends SequencedCollection<E> = SequencedCollection<E>,
> extends UnmodifiableCollection<E, C> {
  reversed(): C {
    const Wrapper = this.constructor as new (base: SequencedCollection<E>) => C;
    return new Wrapper(this.base.reversed());
  }
}
forward(UnmodifiableSequencedCollection, "base", ["getFirst", "getLast"]);
refuse(UnmodifiableSequencedCollection, sequenceMutators);
defineClass(UnmodifiableSequencedCollection, "java.util.Collections$UnmodifiableSequencedCollection", {
  implements: [SequencedCollection],
});

interface UnmodifiableList<E> extends List<E> {}
class UnmodifiableList<E> extends UnmodifiableCollection<E, List<E>> {
  listIterator(): ListIterator<E> {
    return this.listIterator_int(0);
  }

  listIterator_int(index: int): ListIterator<E> {
    return new ReadOnlyListIterator(this.base.listIterator_int(index));
  }

  subList(fromIndex: int, toIndex: int): List<E> {
    return unmodifiableListOf(this.base.subList(fromIndex, toIndex));
  }
}
forward(UnmodifiableList, "base", ["equals", "get", "hashCode", "indexOf", "lastIndexOf"]);
refuse(UnmodifiableList, listMutators);
defineClass(UnmodifiableList, "java.util.Collections$UnmodifiableList", { implements: [List] });

class UnmodifiableRandomAccessList<E> extends UnmodifiableList<E> {}
defineClass(UnmodifiableRandomAccessList, "java.util.Collections$UnmodifiableRandomAccessList", {
  implements: [RandomAccess],
});

export class UnmodifiableSet<E, C extends JavaSet<E> = JavaSet<E>> extends UnmodifiableCollection<E, C> {}
forward(UnmodifiableSet, "base", ["equals", "hashCode"]);
defineClass(UnmodifiableSet, "java.util.Collections$UnmodifiableSet", { implements: [JavaSet] });

export class UnmodifiableSequencedSet<
  E,
  C extends SequencedSet<E> = SequencedSet<E>,
> extends UnmodifiableSequencedCollection<E, C> {}
forward(UnmodifiableSequencedSet, "base", ["equals", "hashCode"]);
defineClass(UnmodifiableSequencedSet, "java.util.Collections$UnmodifiableSequencedSet", { implements: [SequencedSet] });

export interface UnmodifiableSortedSet<E, C extends SortedSet<E>> extends SortedSet<E> {}
export class UnmodifiableSortedSet<E, C extends SortedSet<E> = SortedSet<E>> extends UnmodifiableSet<E, C> {
  comparator(): Comparator<E> | null {
    return this.base.comparator();
  }

  first(): E {
    return this.base.first();
  }

  last(): E {
    return this.base.last();
  }

  subSet(fromElement: E, toElement: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.base.subSet(fromElement, toElement));
  }

  headSet(toElement: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.base.headSet(toElement));
  }

  tailSet(fromElement: E): SortedSet<E> {
    return new UnmodifiableSortedSet<E>(this.base.tailSet(fromElement));
  }
}
defineClass(UnmodifiableSortedSet, "java.util.Collections$UnmodifiableSortedSet", { implements: [SortedSet] });

export interface UnmodifiableNavigableSet<E> extends NavigableSet<E> {
  reversed(): NavigableSet<E>;
}
export class UnmodifiableNavigableSet<E> extends UnmodifiableSortedSet<E, NavigableSet<E>> {
  descendingSet(): NavigableSet<E> {
    return new UnmodifiableNavigableSet(this.base.descendingSet());
  }

  descendingIterator(): JavaIterator<E> {
    return new ReadOnlyIterator(this.base.descendingIterator());
  }

  subSet_Object_boolean_Object_boolean(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet(
      this.base.subSet_Object_boolean_Object_boolean(from, fromInclusive, to, toInclusive),
    );
  }

  headSet_Object_boolean(toElement: E, inclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet(this.base.headSet_Object_boolean(toElement, inclusive));
  }

  tailSet_Object_boolean(fromElement: E, inclusive: boolean): NavigableSet<E> {
    return new UnmodifiableNavigableSet(this.base.tailSet_Object_boolean(fromElement, inclusive));
  }
}
forward(UnmodifiableNavigableSet, "base", ["ceiling", "floor", "higher", "lower"]);
refuse(UnmodifiableNavigableSet, ["pollFirst", "pollLast"]);
defineClass(UnmodifiableNavigableSet, "java.util.Collections$UnmodifiableNavigableSet", { implements: [NavigableSet] });

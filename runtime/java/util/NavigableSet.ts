import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { SortedSet } from "./SortedSet.ts";

export interface NavigableSet<E> extends SortedSet<E> {
  lower(element: E): E | null;
  floor(element: E): E | null;
  ceiling(element: E): E | null;
  higher(element: E): E | null;
  pollFirst(): E | null;
  pollLast(): E | null;
  descendingSet(): NavigableSet<E>;
  descendingIterator(): JavaIterator<E>;
  subSet_Object_boolean_Object_boolean(
    fromElement: E,
    fromInclusive: boolean,
    toElement: E,
    toInclusive: boolean,
  ): NavigableSet<E>;
  headSet_Object_boolean(toElement: E, inclusive: boolean): NavigableSet<E>;
  tailSet_Object_boolean(fromElement: E, inclusive: boolean): NavigableSet<E>;
}
export abstract class NavigableSet<E> extends JavaInterface {
  removeFirst(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.pollFirst() as E;
  }

  removeLast(): E {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.pollLast() as E;
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }
}
defineInterface(NavigableSet, "java.util.NavigableSet", { extends: [SortedSet] });

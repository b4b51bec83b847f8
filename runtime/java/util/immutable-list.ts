import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractList, IndexIterator } from "./AbstractList.ts";
import { checkSubListRange, indexOutOfBounds } from "./bounds.ts";
import type { Collection } from "./Collection.ts";
import { singletonCursor } from "./cursors.ts";
import { areAllEqual, hashOfAll, isMatch } from "./elements.ts";
import type { JavaIterator } from "./Iterator.ts";
import { ImmutableIterator, ReadOnlyListIterator } from "./iterators.ts";
import type { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { listMutators, refuse, sequenceMutators } from "./read-only.ts";
import { readOnlyReversedList } from "./reversed-list.ts";
import type { Spliterator } from "./Spliterator.ts";

/** The list of `List.of`. It keeps `elements`, which no one may change afterwards. */
export function immutableList<E>(elements: readonly E[]): List<E> {
  for (const element of elements) nonNull(element);
  if (elements.length === 0) return (empty ??= new ListN([])) as List<E>;
  return elements.length <= 2 ? new List12(elements) : new ListN(elements);
}

/** The list of `Stream.toList`, which holds nulls and can be searched for them. */
export function immutableListWithNulls<E>(elements: readonly E[]): List<E> {
  return new ListN(elements, true);
}

export function immutableListCopy<E>(source: Collection<E>): List<E> {
  if (source instanceof ListN && source.allowsNulls) return immutableList(source.toArray() as E[]);
  return source instanceof ListN || source instanceof List12 ? source : immutableList([...(source.toArray() as E[])]);
}

let empty: List<unknown> | undefined;

abstract class ImmutableList<E> extends later(() => AbstractList)<E> {
  declare protected readonly elements: readonly E[];
  declare readonly allowsNulls: boolean;

  constructor(elements: readonly E[], allowsNulls = false) {
    super();
    this.allowsNulls = allowsNulls;
    this.elements = elements;
  }

  protected abstract outOfBounds(index: int): IndexOutOfBoundsException;

  size(): int {
    return this.elements.length;
  }

  get(index: int): E {
    const element = this.elements[index];
    if (element === undefined) throw this.outOfBounds(index);
    return element;
  }

  override contains(element: unknown): boolean {
    return this.indexOf(element) >= 0;
  }

  override indexOf(element: unknown): int {
    if (!this.allowsNulls) nonNull(element);
    return this.elements.findIndex((candidate) => isMatch(element, candidate));
  }

  override lastIndexOf(element: unknown): int {
    if (!this.allowsNulls) nonNull(element);
    return this.elements.findLastIndex((candidate) => isMatch(element, candidate));
  }

  override iterator(): JavaIterator<E> {
    return new ImmutableIterator(this.elements);
  }

  override [Symbol.iterator](): Iterator<E> {
    return this.elements.values();
  }

  override listIterator_int(index: int): ListIterator<E> {
    if (index < 0 || index > this.elements.length) throw badIndex(index, this.elements.length);
    return new ReadOnlyListIterator(new ImmutableListIterator(this, index));
  }

  override subList(fromIndex: int, toIndex: int): List<E> {
    checkSubListRange(fromIndex, toIndex, this.elements.length);
    return new ImmutableSubList(this.elements.slice(fromIndex, toIndex), this.allowsNulls);
  }

  override reversed(): List<E> {
    return readOnlyReversedList(this);
  }

  override toArray(): unknown[] {
    return this.elements.slice();
  }

  override equals(other: unknown): boolean {
    const isAlike = other instanceof ImmutableList && other.elements.length === this.elements.length;
    return isAlike ? areAllEqual(this.elements, other.elements) : super.equals(other);
  }

  override hashCode(): int {
    return hashOfAll(this.elements);
  }
}
refuse(ImmutableList, [...listMutators, ...sequenceMutators]);
defineClass(ImmutableList, "java.util.ImmutableCollections$AbstractImmutableList", { implements: [RandomAccess] });

class List12<E> extends ImmutableList<E> {
  override spliterator(): Spliterator<E> {
    return this.elements.length === 1 ? singletonCursor(this.elements[0]) : super.spliterator();
  }

  protected outOfBounds(index: int): IndexOutOfBoundsException {
    return badIndex(index, this.elements.length);
  }
}
defineClass(List12, "java.util.ImmutableCollections$List12", { implements: [Serializable] });

class ListN<E> extends ImmutableList<E> {
  protected outOfBounds(index: int): IndexOutOfBoundsException {
    return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${this.elements.length}`);
  }
}
defineClass(ListN, "java.util.ImmutableCollections$ListN", { implements: [Serializable] });

class ImmutableSubList<E> extends ImmutableList<E> {
  protected outOfBounds(index: int): IndexOutOfBoundsException {
    return indexOutOfBounds(index, this.elements.length);
  }
}
defineClass(ImmutableSubList, "java.util.ImmutableCollections$SubList");

class ImmutableListIterator<E> extends later(() => IndexIterator)<E> {
  protected override read(index: int): E {
    if (index < 0 || index >= this.list.size()) throw new NoSuchElementException();
    return this.list.get(index);
  }
}
defineClass(ImmutableListIterator, "java.util.ImmutableCollections$IndexItr");

function badIndex(index: int, size: int): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
}

import { at, setAt } from "../../core/array-access.ts";
import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { AbstractList } from "./AbstractList.ts";
import { ORDERED } from "./characteristics.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { ArrayCursor } from "./cursors.ts";
import type { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { RandomAccess } from "./RandomAccess.ts";
import type { Spliterator } from "./Spliterator.ts";

/** The fixed-size list of `Arrays.asList`, which writes through to its array. */
export class ArrayAsList<E> extends later(() => AbstractList)<E> {
  private readonly array: E[];

  constructor(array: E[]) {
    super();
    this.array = nonNull(array);
  }

  size(): int {
    return this.array.length;
  }

  get(index: int): E {
    return at(this.array, index);
  }

  override set(index: int, element: E): E {
    const previous = at(this.array, index);
    setAt(this.array, index, element);
    return previous;
  }

  override iterator(): JavaIterator<E> {
    return new FixedIterator(this.array);
  }

  override sort(comparator: ComparatorLike<E> | null): void {
    this.array.sort(comparisonOf(comparator));
  }

  override spliterator(): Spliterator<E> {
    return new ArrayCursor(this.array, ORDERED);
  }
}
defineClass(ArrayAsList, "java.util.Arrays$ArrayList", { implements: [RandomAccess, Serializable] });

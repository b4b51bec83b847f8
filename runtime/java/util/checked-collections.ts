import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { getClass, JavaObject } from "../lang/Object.ts";
import { ArrayAsList } from "./array-as-list.ts";
import type { Collection } from "./Collection.ts";
import { forward, navigableSetMethods, navigableSetViews, sortedSetReaders, sortedSetViews } from "./forwarding.ts";
import { UnaryOperator, type UnaryOperatorLike } from "./function/UnaryOperator.ts";
import { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { Queue } from "./Queue.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { JavaSet } from "./Set.ts";
import { SortedSet } from "./SortedSet.ts";
import { CollectionWrapper } from "./wrappers.ts";

// The views of `Collections.checkedList` and its kin. Each passes everything on, once what goes in has been checked.

/** Returns the value, or throws if it is neither null nor of the type. */
export type Check = <T>(value: T) => T;

export function checkFor(type: Class<unknown>, role: "element" | "key" | "value"): Check {
  nonNull(type);
  const holder = role === "element" ? "collection" : "map";
  return (value) => {
    if (value === null || type.isInstance(value)) return value;
    throw new ClassCastException(
      `Attempt to insert ${getClass(value).toString()} ${role} into ${holder} with ${role} type ${type.toString()}`,
    );
  };
}

export class CheckedCollection<E, C extends Collection<E> = Collection<E>> extends CollectionWrapper<E, C> {
  protected readonly check: Check;

  constructor(base: C, check: Check) {
    super(base);
    this.check = check;
  }

  override add(element: E): boolean {
    return this.base.add(this.check(element));
  }

  override addAll(other: Collection<E>): boolean {
    return this.base.addAll(this.checkAll(other));
  }

  protected checkAll(elements: Collection<E>): Collection<E> {
    return new ArrayAsList((elements.toArray() as E[]).map(this.check));
  }
}
forward(CheckedCollection, "base", ["clear", "remove", "removeAll", "removeIf", "retainAll"]);
defineClass(CheckedCollection, "java.util.Collections$CheckedCollection");

export interface CheckedQueue<E> extends Queue<E> {}
export class CheckedQueue<E> extends CheckedCollection<E, Queue<E>> {
  offer(element: E): boolean {
    return this.base.offer(this.check(element));
  }
}
forward(CheckedQueue, "base", ["element", "equals", "hashCode", "peek", "poll", "remove_void"]);
defineClass(CheckedQueue, "java.util.Collections$CheckedQueue", { implements: [Queue] });

export function checkedListOf<E>(list: List<E>, check: Check): List<E> {
  return isInstance(list, RandomAccess) ? new CheckedRandomAccessList<E>(list, check) : new CheckedList<E>(list, check);
}

interface CheckedList<E> extends List<E> {}
class CheckedList<E> extends CheckedCollection<E, List<E>> {
  set(index: int, element: E): E {
    return this.base.set(index, this.check(element));
  }

  add_int_Object(index: int, element: E): void {
    this.base.add_int_Object(index, this.check(element));
  }

  addAll_int_Collection(index: int, other: Collection<E>): boolean {
    return this.base.addAll_int_Collection(index, this.checkAll(other));
  }

  replaceAll(operator: UnaryOperatorLike<E>): void {
    const replacement = UnaryOperator.lambda(nonNull(operator));
    this.base.replaceAll((element) => this.check(replacement.apply(element)));
  }

  listIterator(): ListIterator<E> {
    return this.listIterator_int(0);
  }

  listIterator_int(index: int): ListIterator<E> {
    return new CheckedListIterator(this.base.listIterator_int(index), this.check);
  }

  subList(fromIndex: int, toIndex: int): List<E> {
    return checkedListOf(this.base.subList(fromIndex, toIndex), this.check);
  }
}
forward(CheckedList, "base", ["equals", "get", "hashCode", "indexOf", "lastIndexOf", "remove_int", "sort"]);
defineClass(CheckedList, "java.util.Collections$CheckedList", { implements: [List] });

class CheckedRandomAccessList<E> extends CheckedList<E> {}
defineClass(CheckedRandomAccessList, "java.util.Collections$CheckedRandomAccessList", { implements: [RandomAccess] });

interface CheckedListIterator<E> extends ListIterator<E> {}
class CheckedListIterator<E> extends JavaObject {
  private readonly base: ListIterator<E>;
  private readonly check: Check;

  constructor(base: ListIterator<E>, check: Check) {
    super();
    this.base = base;
    this.check = check;
  }

  set(element: E): void {
    this.base.set(this.check(element));
  }

  add(element: E): void {
    this.base.add(this.check(element));
  }
}
forward(CheckedListIterator, "base", [
  "forEachRemaining",
  "hasNext",
  "hasPrevious",
  "next",
  "nextIndex",
  "previous",
  "previousIndex",
  "remove",
]);
defineClass(CheckedListIterator, "java.util.Collections$CheckedList$1", { implements: [ListIterator] });

export class CheckedSet<E, C extends JavaSet<E> = JavaSet<E>> extends CheckedCollection<E, C> {}
forward(CheckedSet, "base", ["equals", "hashCode"]);
defineClass(CheckedSet, "java.util.Collections$CheckedSet", { implements: [JavaSet] });

export interface CheckedSortedSet<E> extends SortedSet<E> {}
export class CheckedSortedSet<E> extends CheckedSet<E, SortedSet<E>> {}
forward(CheckedSortedSet, "base", sortedSetReaders);
forward(CheckedSortedSet, "base", sortedSetViews, rewrapSet(CheckedSortedSet));
defineClass(CheckedSortedSet, "java.util.Collections$CheckedSortedSet", { implements: [SortedSet] });

export interface CheckedNavigableSet<E> extends NavigableSet<E> {}
export class CheckedNavigableSet<E> extends CheckedSet<E, NavigableSet<E>> {}
forward(CheckedNavigableSet, "base", navigableSetMethods);
forward(CheckedNavigableSet, "base", navigableSetViews, rewrapSet(CheckedNavigableSet));
defineClass(CheckedNavigableSet, "java.util.Collections$CheckedNavigableSet", { implements: [NavigableSet] });

function rewrapSet(
  Wrapper: new (base: never, check: Check) => object,
): (view: never, owner: CheckedSet<unknown>) => object {
  return (view, owner) => new Wrapper(view, owner["check"]);
}

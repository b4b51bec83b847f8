import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { JavaBoolean } from "../lang/Boolean.ts";
import type { Class } from "../lang/Class.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { ArrayList } from "./ArrayList.ts";
import {
  CheckedCollection,
  checkedListOf,
  CheckedNavigableSet,
  CheckedQueue,
  CheckedSet,
  CheckedSortedSet,
  checkFor,
} from "./checked-collections.ts";
import { CheckedMap, CheckedNavigableMap, CheckedSortedMap } from "./checked-maps.ts";
import type { Collection } from "./Collection.ts";
import { type Comparator, type ComparatorLike, comparatorOrNull, reverseOf } from "./Comparator.ts";
import {
  CopiesList,
  EmptyList,
  EmptyMap,
  EmptySet,
  SingletonList,
  SingletonMap,
  SingletonSet,
} from "./constant-collections.ts";
import type { Deque } from "./Deque.ts";
import { isMatch } from "./elements.ts";
import { Enumeration } from "./Enumeration.ts";
import type { JavaIterator } from "./Iterator.ts";
import { type List, overwrite } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import type { JavaMap } from "./Map.ts";
import type { NavigableMap } from "./NavigableMap.ts";
import type { NavigableSet } from "./NavigableSet.ts";
import { searchSorted, comparisonOf } from "./ordering.ts";
import type { Queue } from "./Queue.ts";
import type { Random } from "./Random.ts";
import type { RandomGenerator } from "./random/RandomGenerator.ts";
import { RandomAccess } from "./RandomAccess.ts";
import type { SequencedCollection } from "./SequencedCollection.ts";
import type { SequencedMap } from "./SequencedMap.ts";
import type { SequencedSet } from "./SequencedSet.ts";
import { JavaSet } from "./Set.ts";
import type { SortedMap } from "./SortedMap.ts";
import type { SortedSet } from "./SortedSet.ts";
import {
  SynchronizedCollection,
  SynchronizedList,
  SynchronizedMap,
  SynchronizedNavigableMap,
  SynchronizedNavigableSet,
  SynchronizedRandomAccessList,
  SynchronizedSet,
  SynchronizedSortedMap,
  SynchronizedSortedSet,
} from "./synchronized-collections.ts";
import { TreeMap } from "./TreeMap.ts";
import { TreeSet } from "./TreeSet.ts";
import {
  UnmodifiableCollection,
  unmodifiableListOf,
  UnmodifiableNavigableSet,
  UnmodifiableSequencedCollection,
  UnmodifiableSequencedSet,
  UnmodifiableSet,
  UnmodifiableSortedSet,
  wrapOnce,
} from "./unmodifiable-collections.ts";
import {
  UnmodifiableMap,
  UnmodifiableNavigableMap,
  UnmodifiableSequencedMap,
  UnmodifiableSortedMap,
} from "./unmodifiable-maps.ts";
import { LifoQueue, SequencedSetFromMap, SetFromMap } from "./wrappers.ts";

export class Collections extends JavaObject {
  static readonly EMPTY_LIST: List<unknown> = new EmptyList();
  static readonly EMPTY_SET: JavaSet<unknown> = new EmptySet();
  static readonly EMPTY_MAP: JavaMap<unknown, unknown> = new EmptyMap();

  private constructor() {
    super();
  }

  static sort<T>(list: List<T>, comparator: ComparatorLike<T> | null = null): void {
    list.sort(comparator);
  }

  static binarySearch<T>(list: List<T>, key: T, comparator: ComparatorLike<T> | null = null): int {
    const compare = comparisonOf(comparator);
    return searchSorted(0, list.size(), (index) => compare(list.get(index), key));
  }

  static reverse(list: List<unknown>): void {
    if (list.size() > 1) overwrite(list, list.toArray().reverse());
  }

  static shuffle(list: List<unknown>, random?: Random | RandomGenerator): void {
    const pick = (bound: int): int =>
      random === undefined ? Math.floor(Math.random() * bound) : random.nextInt_int(bound);
    if (list.size() < 5 || list instanceof RandomAccess) {
      for (let i = list.size(); i > 1; i--) Collections.swap(list, i - 1, pick(i));
      return;
    }
    const elements = (list as List<unknown>).toArray();
    for (let i = elements.length - 1; i > 0; i--) {
      const j = pick(i + 1);
      [elements[i], elements[j]] = [elements[j], elements[i]];
    }
    overwrite(list, elements);
  }

  static swap(list: List<unknown>, i: int, j: int): void {
    list.set(i, list.set(j, list.get(i)));
  }

  static fill<T>(list: List<T>, value: T): void {
    overwrite(list, new Array<T>(list.size()).fill(value));
  }

  static copy<T>(destination: List<T>, source: List<T>): void {
    if (source.size() > destination.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
    overwrite(destination, source.toArray() as T[]);
  }

  static rotate(list: List<unknown>, distance: int): void {
    const elements = list.toArray();
    const shift = distance % elements.length;
    if (shift) overwrite(list, elements.slice(-shift).concat(elements.slice(0, -shift)));
  }

  static min<T>(collection: Collection<T>, comparator: ComparatorLike<T> | null = null): T {
    return best(collection, comparator, -1);
  }

  static max<T>(collection: Collection<T>, comparator: ComparatorLike<T> | null = null): T {
    return best(collection, comparator, 1);
  }

  static replaceAll<T>(list: List<T>, oldValue: T, newValue: T): boolean {
    let replaced = false;
    for (const iterator = list.listIterator(); iterator.hasNext();) {
      if (isMatch(oldValue, iterator.next())) {
        iterator.set(newValue);
        replaced = true;
      }
    }
    return replaced;
  }

  static indexOfSubList(source: List<unknown>, target: List<unknown>): int {
    return findRun(source.toArray(), target.toArray(), 1);
  }

  static lastIndexOfSubList(source: List<unknown>, target: List<unknown>): int {
    return findRun(source.toArray(), target.toArray(), -1);
  }

  static frequency(collection: Collection<unknown>, wanted: unknown): int {
    let count = 0;
    for (const element of nonNull(collection)) if (isMatch(wanted, element)) count++;
    return count;
  }

  /** Looks in a set where there is one, else in the larger collection. */
  static disjoint(first: Collection<unknown>, second: Collection<unknown>): boolean {
    const isSet = (collection: unknown): boolean => isInstance(collection, JavaSet);
    const searchesFirst = isSet(first) || (!isSet(second) && first.size() > second.size());
    const [searched, walked] = searchesFirst ? [first, second] : [second, first];
    for (const element of nonNull(walked)) if (searched.contains(element)) return false;
    return true;
  }

  static addAll<T>(collection: Collection<T>, ...elements: T[]): boolean {
    return Collections.addAll_Collection_ObjectArray(collection, elements);
  }

  static addAll_Collection_ObjectArray<T>(collection: Collection<T>, elements: T[]): boolean {
    let changed = false;
    for (const element of nonNull(elements)) if (collection.add(element)) changed = true;
    return changed;
  }

  static reverseOrder<T>(comparator: ComparatorLike<T> | null = null): Comparator<T> {
    return reverseOf(comparatorOrNull(comparator));
  }

  static emptyList<T>(): List<T> {
    return Collections.EMPTY_LIST as List<T>;
  }

  static emptySet<T>(): JavaSet<T> {
    return Collections.EMPTY_SET as JavaSet<T>;
  }

  static emptyMap<K, V>(): JavaMap<K, V> {
    return Collections.EMPTY_MAP as JavaMap<K, V>;
  }

  static emptySortedSet<E>(): SortedSet<E> {
    return Collections.emptyNavigableSet();
  }

  static emptyNavigableSet<E>(): NavigableSet<E> {
    return new UnmodifiableNavigableSet(new TreeSet<E>());
  }

  static emptySortedMap<K, V>(): SortedMap<K, V> {
    return Collections.emptyNavigableMap();
  }

  static emptyNavigableMap<K, V>(): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap(new TreeMap<K, V>());
  }

  static emptyIterator<T>(): JavaIterator<T> {
    return Collections.emptyListIterator();
  }

  static emptyListIterator<T>(): ListIterator<T> {
    return Collections.emptyList<T>().listIterator();
  }

  static emptyEnumeration<T>(): Enumeration<T> {
    return Collections.enumeration(Collections.emptyList<T>());
  }

  static singleton<T>(element: T): JavaSet<T> {
    return new SingletonSet(element);
  }

  static singletonList<T>(element: T): List<T> {
    return new SingletonList(element);
  }

  static singletonMap<K, V>(key: K, value: V): JavaMap<K, V> {
    return new SingletonMap(key, value);
  }

  static nCopies<T>(count: int, element: T): List<T> {
    if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
    return new CopiesList(count, element);
  }

  static enumeration<T>(collection: Collection<T>): Enumeration<T> {
    return new IteratorEnumeration(collection.iterator());
  }

  static list<T>(enumeration: Enumeration<T>): ArrayList<T> {
    const elements = new ArrayList<T>();
    while (enumeration.hasMoreElements()) elements.add(enumeration.nextElement());
    return elements;
  }

  static newSetFromMap<E>(map: JavaMap<E, JavaBoolean>): JavaSet<E> {
    return new SetFromMap(requireEmpty(map));
  }

  static newSequencedSetFromMap<E>(map: SequencedMap<E, JavaBoolean>): SequencedSet<E> {
    return new SequencedSetFromMap(requireEmpty(map));
  }

  static asLifoQueue<T>(deque: Deque<T>): Queue<T> {
    return new LifoQueue(deque);
  }

  static unmodifiableCollection<T>(collection: Collection<T>): Collection<T> {
    return wrapOnce(UnmodifiableCollection<T>, collection);
  }

  static unmodifiableSequencedCollection<T>(collection: SequencedCollection<T>): SequencedCollection<T> {
    return wrapOnce(UnmodifiableSequencedCollection<T>, collection);
  }

  static unmodifiableList<T>(list: List<T>): List<T> {
    return unmodifiableListOf(list);
  }

  static unmodifiableSet<T>(set: JavaSet<T>): JavaSet<T> {
    return wrapOnce(UnmodifiableSet<T>, set);
  }

  static unmodifiableSequencedSet<T>(set: SequencedSet<T>): SequencedSet<T> {
    return wrapOnce(UnmodifiableSequencedSet<T>, set);
  }

  static unmodifiableSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return wrapOnce(UnmodifiableSortedSet<T>, set);
  }

  static unmodifiableNavigableSet<T>(set: NavigableSet<T>): NavigableSet<T> {
    return wrapOnce(UnmodifiableNavigableSet<T>, set);
  }

  static unmodifiableMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return wrapOnce(UnmodifiableMap<K, V>, map);
  }

  static unmodifiableSequencedMap<K, V>(map: SequencedMap<K, V>): SequencedMap<K, V> {
    return wrapOnce(UnmodifiableSequencedMap<K, V>, map);
  }

  static unmodifiableSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return wrapOnce(UnmodifiableSortedMap<K, V>, map);
  }

  static unmodifiableNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return wrapOnce(UnmodifiableNavigableMap<K, V>, map);
  }

  static synchronizedCollection<T>(collection: Collection<T>): Collection<T> {
    return new SynchronizedCollection<T>(collection);
  }

  static synchronizedList<T>(list: List<T>): List<T> {
    return isInstance(list, RandomAccess) ? new SynchronizedRandomAccessList<T>(list) : new SynchronizedList<T>(list);
  }

  static synchronizedSet<T>(set: JavaSet<T>): JavaSet<T> {
    return new SynchronizedSet(set);
  }

  static synchronizedMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
    return new SynchronizedMap(map);
  }

  static synchronizedSortedSet<T>(set: SortedSet<T>): SortedSet<T> {
    return new SynchronizedSortedSet(set);
  }

  static synchronizedNavigableSet<T>(set: NavigableSet<T>): NavigableSet<T> {
    return new SynchronizedNavigableSet(set);
  }

  static synchronizedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
    return new SynchronizedSortedMap(map);
  }

  static synchronizedNavigableMap<K, V>(map: NavigableMap<K, V>): NavigableMap<K, V> {
    return new SynchronizedNavigableMap(map);
  }

  static checkedCollection<E>(collection: Collection<E>, type: Class<E>): Collection<E> {
    return new CheckedCollection<E>(collection, checkFor(type, "element"));
  }

  static checkedQueue<E>(queue: Queue<E>, type: Class<E>): Queue<E> {
    return new CheckedQueue<E>(queue, checkFor(type, "element"));
  }

  static checkedList<E>(list: List<E>, type: Class<E>): List<E> {
    return checkedListOf(list, checkFor(type, "element"));
  }

  static checkedSet<E>(set: JavaSet<E>, type: Class<E>): JavaSet<E> {
    return new CheckedSet<E>(set, checkFor(type, "element"));
  }

  static checkedSortedSet<E>(set: SortedSet<E>, type: Class<E>): SortedSet<E> {
    return new CheckedSortedSet<E>(set, checkFor(type, "element"));
  }

  static checkedNavigableSet<E>(set: NavigableSet<E>, type: Class<E>): NavigableSet<E> {
    return new CheckedNavigableSet<E>(set, checkFor(type, "element"));
  }

  static checkedMap<K, V>(map: JavaMap<K, V>, keyType: Class<K>, valueType: Class<V>): JavaMap<K, V> {
    return new CheckedMap(map, checkFor(keyType, "key"), checkFor(valueType, "value"));
  }

  static checkedSortedMap<K, V>(map: SortedMap<K, V>, keyType: Class<K>, valueType: Class<V>): SortedMap<K, V> {
    return new CheckedSortedMap(map, checkFor(keyType, "key"), checkFor(valueType, "value"));
  }

  static checkedNavigableMap<K, V>(
    map: NavigableMap<K, V>,
    keyType: Class<K>,
    valueType: Class<V>,
  ): NavigableMap<K, V> {
    return new CheckedNavigableMap(map, checkFor(keyType, "key"), checkFor(valueType, "value"));
  }
}
defineClass(Collections, "java.util.Collections");

function requireEmpty<M extends JavaMap<unknown, unknown>>(map: M): M {
  if (!map.isEmpty()) throw new IllegalArgumentException("Map is non-empty");
  return map;
}

/** The first of the smallest (-1) or largest (1) elements. */
function best<T>(collection: Collection<T>, comparator: ComparatorLike<T> | null, sign: -1 | 1): T {
  const compare = comparisonOf(comparator);
  const iterator = collection.iterator();
  let leader = iterator.next();
  while (iterator.hasNext()) {
    const element = iterator.next();
    if (compare(element, leader) * sign > 0) leader = element;
  }
  return leader;
}

function findRun(source: readonly unknown[], run: readonly unknown[], step: -1 | 1): int {
  const lastStart = source.length - run.length;
  for (let start = step > 0 ? 0 : lastStart; start >= 0 && start <= lastStart; start += step) {
    if (run.every((element, i) => isMatch(element, source[start + i]))) return start;
  }
  return -1;
}

interface IteratorEnumeration<E> extends Enumeration<E> {}
class IteratorEnumeration<E> extends JavaObject {
  private readonly source: JavaIterator<E>;

  constructor(source: JavaIterator<E>) {
    super();
    this.source = source;
  }

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): E {
    return this.source.next();
  }
}
defineClass(IteratorEnumeration, "java.util.Collections$3", { implements: [Enumeration] });

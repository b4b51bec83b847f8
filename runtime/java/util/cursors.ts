import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { CONCURRENT, DISTINCT, EXACT, IMMUTABLE, NONNULL, ORDERED, SORTED, UNKNOWN_SIZE } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { callable } from "./function/callable.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Spliterator } from "./Spliterator.ts";

export type Action<T> = (element: T) => void;

const BATCH_GROWTH = 1 << 10;
const MAX_BATCH = 1 << 25;

/** The runtime's own spliterators. They call plain functions, and may hold unboxed numbers. */
export interface Cursor<T> extends Spliterator<T> {}
export abstract class Cursor<T> extends JavaObject {
  declare protected flags: int;

  constructor(flags: int) {
    super();
    this.flags = flags;
  }

  abstract step(action: Action<T>): boolean;

  drain(action: Action<T>): void {
    while (this.step(action));
  }

  tryAdvance(action: ConsumerLike<T>): boolean {
    return this.step(callable(action, "accept"));
  }

  forEachRemaining(action: ConsumerLike<T>): void {
    this.drain(callable(action, "accept"));
  }

  trySplit(): Cursor<T> | null {
    return null;
  }

  estimateSize(): long {
    return UNKNOWN_SIZE;
  }

  characteristics(): int {
    return this.flags;
  }

  getComparator(): Comparator<T> | null {
    if (this.flags & SORTED) return null;
    throw new IllegalStateException();
  }
}
defineClass(Cursor, "java.util.Spliterators$Cursor", { implements: [Spliterator] });

export class ArrayCursor<T> extends Cursor<T> {
  private readonly array: ArrayLike<T>;
  private index: int;
  private readonly end: int;

  constructor(array: ArrayLike<T>, flags: int, start: int = 0, end: int = array.length) {
    super(flags | EXACT);
    this.array = array;
    this.index = start;
    this.end = end;
  }

  step(action: Action<T>): boolean {
    if (this.index >= this.end) return false;
    action(this.array[this.index++]);
    return true;
  }

  override drain(action: Action<T>): void {
    const { array, index, end } = this;
    this.index = end;
    for (let i = index; i < end; i++) action(array[i]);
  }

  override trySplit(): Cursor<T> | null {
    const start = this.index;
    this.index = (start + this.end) >>> 1;
    return start < this.index ? new ArrayCursor(this.array, this.flags, start, this.index) : null;
  }

  override estimateSize(): long {
    return BigInt(this.end - this.index);
  }
}
defineClass(ArrayCursor, "java.util.Spliterators$ArraySpliterator");

/** A sequence that is read by index. */
export interface Indexed<T> {
  size(): int;
  get(index: int): T;
  /** Changes when the sequence is changed in a way that ends a traversal. */
  version?(): int;
}

/** Takes the sequence's size on first use. A change is noticed after a step, or at the end of a whole traversal. */
export class IndexCursor<T> extends Cursor<T> {
  private readonly source: Indexed<T>;
  private index: int = 0;
  private end: int = -1;
  private version: int | undefined;

  constructor(source: Indexed<T>, flags: int) {
    super(flags | EXACT);
    this.source = source;
  }

  step(action: Action<T>): boolean {
    if (this.index >= this.bind()) return false;
    action(this.source.get(this.index++));
    this.checkUnchanged();
    return true;
  }

  override drain(action: Action<T>): void {
    const { source, index } = this;
    const end = (this.index = this.bind());
    for (let i = index; i < end; i++) action(source.get(i));
    this.checkUnchanged();
  }

  override trySplit(): Cursor<T> | null {
    const middle = (this.index + this.bind()) >>> 1;
    if (this.index >= middle) return null;
    const prefix = new IndexCursor(this.source, this.flags);
    prefix.index = this.index;
    prefix.end = this.index = middle;
    prefix.version = this.version;
    return prefix;
  }

  override estimateSize(): long {
    return BigInt(this.bind() - this.index);
  }

  private bind(): int {
    if (this.end < 0) {
      this.end = this.source.size();
      this.version = this.source.version?.();
    }
    return this.end;
  }

  private checkUnchanged(): void {
    if (this.source.version?.() !== this.version) throw new ConcurrentModificationException();
  }
}
defineClass(IndexCursor, "java.util.AbstractList$RandomAccessSpliterator");

/** Can only go forwards, so it splits by copying ever larger batches. */
export class StepCursor<T> extends Cursor<T> {
  private readonly advance: (action: Action<T>) => boolean;
  protected remaining: long;
  private batchSize: int = 0;

  constructor(advance: (action: Action<T>) => boolean, flags: int, size: long = UNKNOWN_SIZE) {
    super(flags);
    this.advance = advance;
    this.remaining = size;
  }

  step(action: Action<T>): boolean {
    return this.advance(action);
  }

  override trySplit(): Cursor<T> | null {
    const size = this.estimateSize();
    if (size <= 1n) return null;
    const limit = Math.min(this.batchSize + BATCH_GROWTH, Number(size), MAX_BATCH);
    const batch: T[] = [];
    while (batch.length < limit && this.step((element) => batch.push(element)));
    if (batch.length === 0) return null;
    this.batchSize = batch.length;
    if (size !== UNKNOWN_SIZE) this.remaining -= BigInt(batch.length);
    return new ArrayCursor(batch, this.flags);
  }

  override estimateSize(): long {
    return this.remaining;
  }
}
defineClass(StepCursor, "java.util.Spliterators$IteratorSpliterator");

/** Asks the collection for its iterator and size on first use. */
export class CollectionCursor<T> extends StepCursor<T> {
  private readonly collection: Collection<T>;
  private readonly order: Comparator<T> | null;
  private iterator: JavaIterator<T> | undefined;

  constructor(collection: Collection<T>, flags: int, order: Comparator<T> | null = null) {
    super((action) => stepIterator(this.bind(), action), flags);
    this.collection = collection;
    this.order = order;
  }

  override drain(action: Action<T>): void {
    this.bind().forEachRemaining(Consumer.lambda(action));
  }

  override estimateSize(): long {
    this.bind();
    return this.remaining;
  }

  override getComparator(): Comparator<T> | null {
    return this.order ?? super.getComparator();
  }

  private bind(): JavaIterator<T> {
    if (this.iterator === undefined) {
      this.iterator = this.collection.iterator();
      this.remaining = BigInt(this.collection.size());
    }
    return this.iterator;
  }
}

/** Also notices a change that the iterator would miss, because it came with the last element. */
export class FailFastCursor<T> extends CollectionCursor<T> {
  private readonly version: () => int;

  constructor(collection: Collection<T>, flags: int, version: () => int, order: Comparator<T> | null = null) {
    super(collection, flags, order);
    this.version = version;
  }

  override step(action: Action<T>): boolean {
    const before = this.version();
    const hasStepped = super.step(action);
    if (this.version() !== before) throw new ConcurrentModificationException();
    return hasStepped;
  }

  override drain(action: Action<T>): void {
    const before = this.version();
    super.drain(action);
    if (this.version() !== before) throw new ConcurrentModificationException();
  }
}

/** Stands for a spliterator that user code implements. */
export class ForeignCursor<T, B = T> extends Cursor<T> {
  readonly source: Spliterator<B>;
  readonly step: (action: Action<T>) => boolean;
  private readonly drainSource: (action: Action<T>) => void;

  constructor(source: Spliterator<B>, step: (action: Action<T>) => boolean, drain: (action: Action<T>) => void) {
    super(0);
    this.source = source;
    this.step = step;
    this.drainSource = drain;
  }

  override drain(action: Action<T>): void {
    this.drainSource(action);
  }

  override estimateSize(): long {
    return this.source.estimateSize();
  }

  override characteristics(): int {
    return this.source.characteristics();
  }

  override getComparator(): Comparator<T> | null {
    return this.source.getComparator() as Comparator<T> | null;
  }
}

export function cursorOf<T>(source: Spliterator<T>): Cursor<T> {
  if (nonNull(source) instanceof Cursor) return source as Cursor<T>;
  return new ForeignCursor<T>(
    source,
    (action) => source.tryAdvance(Consumer.lambda(action)),
    (action) => source.forEachRemaining(Consumer.lambda(action)),
  );
}

export function iteratorCursor<T>(iterator: PlainIterator<T>, flags: int, size?: long): Cursor<T> {
  nonNull(iterator);
  const allFlags = size === undefined ? flags & ~EXACT : sizedUnlessConcurrent(flags);
  return new StepCursor((action) => stepIterator(iterator, action), allFlags, size);
}

/** Starts to iterate on first use, and takes one element at a time. */
export function iterableCursor<T>(elements: Iterable<T>, flags: int): Cursor<T> {
  let iterator: Iterator<T> | undefined;
  return new StepCursor((action) => {
    const result = (iterator ??= elements[Symbol.iterator]()).next();
    if (!result.done) action(result.value);
    return !result.done;
  }, flags);
}

export type PlainIterator<T> = Pick<JavaIterator<T>, "hasNext" | "next">;

function stepIterator<T>(iterator: PlainIterator<T>, action: Action<T>): boolean {
  if (!iterator.hasNext()) return false;
  action(iterator.next());
  return true;
}

export function sizedUnlessConcurrent(flags: int): int {
  return flags & CONCURRENT ? flags : flags | EXACT;
}

/** Iterates over a cursor, reading one element ahead. */
export class Lookahead<T> extends JavaObject {
  private readonly cursor: Cursor<T>;
  private ahead: T | undefined;
  private readonly keep: Action<T> = (element) => (this.ahead = element);

  constructor(cursor: Cursor<T>) {
    super();
    this.cursor = cursor;
  }

  hasNext(): boolean {
    if (this.ahead === undefined) this.cursor.step(this.keep);
    return this.ahead !== undefined;
  }

  protected take(): T {
    if (!this.hasNext()) throw new NoSuchElementException();
    const element = this.ahead as T;
    this.ahead = undefined;
    return element;
  }

  protected drain(action: Action<T>): void {
    if (this.ahead !== undefined) action(this.take());
    this.cursor.drain(action);
  }
}

export interface CursorIterator<T> extends JavaIterator<T> {}
export class CursorIterator<T> extends Lookahead<T> {
  next(): T {
    return this.take();
  }

  forEachRemaining(action: ConsumerLike<T>): void {
    this.drain(callable(action, "accept"));
  }
}
defineClass(CursorIterator, "java.util.Spliterators$1Adapter", { implements: [JavaIterator] });

export function sliceCursor<T>(array: ArrayLike<T>, from: int, to: int, flags: int): Cursor<T> {
  const size = array.length;
  if (from > to) throw new ArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  if (from < 0 || to > size)
    throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  return new ArrayCursor(array, flags, from, to);
}

/** Over a collection that has one element, and always will. */
export function singletonCursor<T>(element: T): Cursor<T> {
  return new ArrayCursor([element], ORDERED | DISTINCT | IMMUTABLE | (element === null ? 0 : NONNULL));
}

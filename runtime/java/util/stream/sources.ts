import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { DISTINCT, EXACT, IMMUTABLE, NONNULL, ORDERED, SORTED, UNKNOWN_SIZE } from "../characteristics.ts";
import type { Comparator } from "../Comparator.ts";
import { type Action, ArrayCursor, Cursor, StepCursor } from "../cursors.ts";
import { BaseStream } from "./BaseStream.ts";
import { type Origin, originOf, type Pipeline, runAll } from "./pipeline.ts";

// The sources behind the static methods of the streams.

export function arrayOrigin<T>(elements: ArrayLike<T>): Origin {
  return originOf(new ArrayCursor(elements, ORDERED | IMMUTABLE));
}

export function emptyOrigin(): Origin {
  return originOf(new ArrayCursor([], 0));
}

export function generatedOrigin<T>(supply: () => T): Origin {
  const advance = (action: Action<T>): boolean => {
    action(supply());
    return true;
  };
  return originOf(new StepCursor(advance, IMMUTABLE));
}

export function iteratedOrigin<T>(
  seed: T,
  hasNext: ((element: T) => boolean) | null,
  next: (element: T) => T,
  flags: int,
): Origin {
  let current: T | undefined;
  let isFinished = false;
  const advance = (action: Action<T>): boolean => {
    if (isFinished) return false;
    current = current === undefined ? seed : next(current);
    isFinished = hasNext !== null && !hasNext(current);
    if (!isFinished) action(current);
    return !isFinished;
  };
  return originOf(new StepCursor(advance, flags | ORDERED | IMMUTABLE));
}

/** The numbers from `first` up to, but without, `end`. */
export class RangeCursor<N extends int | long> extends Cursor<N> {
  private next: N;
  private readonly end: N;

  constructor(first: N, end: N) {
    super(ORDERED | EXACT | IMMUTABLE | NONNULL | DISTINCT | SORTED);
    this.next = first;
    this.end = end;
  }

  step(action: Action<N>): boolean {
    const value = this.next;
    if (value >= this.end) return false;
    this.next++;
    action(value);
    return true;
  }

  override drain(action: Action<N>): void {
    const { next, end } = this;
    this.next = end;
    // A loop for each type, so that the engine counts ints in a register.
    if (typeof next === "number") for (let value = next; value < end; value++) action(value);
    else for (let value = next; value < end; value++) action(value);
  }

  override trySplit(): Cursor<N> | null {
    const size = this.estimateSize();
    if (size <= 1n) return null;
    const first = this.next;
    const middle = BigInt(first) + size / (size < 1n << 24n ? 2n : 8n);
    this.next = (typeof first === "bigint" ? middle : Number(middle)) as N;
    return new RangeCursor(first, this.next);
  }

  override estimateSize(): long {
    const size = BigInt(this.end) - BigInt(this.next);
    return size > UNKNOWN_SIZE ? UNKNOWN_SIZE : size;
  }
}

export function rangeOrigin<N extends int | long>(first: N, end: N): Origin {
  return first < end ? originOf(new RangeCursor(first, end)) : emptyOrigin();
}

export function concatOrigin<T, S extends BaseStream<unknown, unknown>>(
  first: S,
  second: S,
  pipelineOf: (stream: S) => Pipeline<T>,
): Origin {
  const [head, tail] = [nonNull(first), nonNull(second)].map((stream) => pipelineOf(stream).cursor());
  const origin = originOf(new ConcatCursor(head, tail), first.isParallel() || second.isParallel());
  origin.closeHandlers.push(() => runAll([() => first.close(), () => second.close()]));
  return origin;
}

class ConcatCursor<T> extends Cursor<T> {
  private head: Cursor<T> | null;
  private readonly tail: Cursor<T>;

  constructor(head: Cursor<T>, tail: Cursor<T>) {
    const lost = head.estimateSize() + tail.estimateSize() > UNKNOWN_SIZE ? EXACT : 0;
    super(head.characteristics() & tail.characteristics() & ~(DISTINCT | SORTED | lost));
    this.head = head;
    this.tail = tail;
  }

  step(action: Action<T>): boolean {
    if (this.head?.step(action)) return true;
    this.head = null;
    return this.tail.step(action);
  }

  override drain(action: Action<T>): void {
    this.head?.drain(action);
    this.tail.drain(action);
  }

  override trySplit(): Cursor<T> | null {
    const prefix = this.head ?? this.tail.trySplit();
    this.head = null;
    return prefix;
  }

  override estimateSize(): long {
    const size = (this.head?.estimateSize() ?? 0n) + this.tail.estimateSize();
    return size > UNKNOWN_SIZE ? UNKNOWN_SIZE : size;
  }

  override characteristics(): int {
    return this.head === null ? this.tail.characteristics() : this.flags;
  }

  override getComparator(): Comparator<T> | null {
    return this.head === null ? this.tail.getComparator() : super.getComparator();
  }
}

/** The origin for the default methods of a stream that user code implements. */
export function foreignOrigin<T>(stream: BaseStream<unknown, unknown>, cursor: Cursor<T>): Origin {
  const origin = originOf(cursor, stream.isParallel());
  origin.closeHandlers.push(() => stream.close());
  return origin;
}

export class ElementBuffer<T> extends JavaObject {
  private elements: T[] | null = [];

  accept(element: T): void {
    this.unbuilt().push(element);
  }

  protected finish(): Origin {
    const elements = this.unbuilt();
    this.elements = null;
    return originOf(new ArrayCursor(elements, elements.length < 2 ? ORDERED | IMMUTABLE : ORDERED));
  }

  private unbuilt(): T[] {
    if (this.elements === null) throw new IllegalStateException();
    return this.elements;
  }
}

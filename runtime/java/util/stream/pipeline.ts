import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { DISTINCT, EXACT, ORDERED, SIZED, SORTED } from "../characteristics.ts";
import { type Action, Cursor } from "../cursors.ts";
import { callable } from "../function/callable.ts";
import { BaseStream } from "./BaseStream.ts";
import type { Gatherer } from "./Gatherer.ts";

/** Receives the elements of one run of a pipeline. */
export interface Sink<T> {
  readonly accept: Action<T>;
  /** Whether more elements would be wasted. Only a pipeline that short-circuits asks. */
  readonly isDone: () => boolean;
  readonly end: () => void;
}

export interface Operation<T, R> {
  /** The characteristics that the elements lose and gain. */
  readonly clears: int;
  readonly sets?: int;
  readonly shortCircuits?: boolean;
  readonly gatherer?: Gatherer<unknown, unknown, unknown>;
  /** Set by `flatMap`: what an element gives, to be pulled one by one. */
  expand?(element: T): Iterable<R>;
  readonly resize?: (size: long) => long;
  /** `flags` describes the incoming elements, and `shortCircuits` the whole run. */
  connect(downstream: Sink<R>, flags: int, shortCircuits: boolean): Sink<T>;
}

/** What the stages of one stream share. */
export interface Origin {
  open: (() => Cursor<unknown>) | null;
  readonly flags: int;
  isParallel: boolean;
  closeHandlers: (() => void)[];
}

export const neverDone = (): boolean => false;
const doNothing = (): void => {};

export function sinkOf<T>(accept: Action<T>, isDone: () => boolean = neverDone): Sink<T> {
  return { accept, isDone, end: doNothing };
}

export function originOf<T>(cursor: Cursor<T>, isParallel = false): Origin {
  const flags = cursor.characteristics();
  const isCustomOrder = (flags & SORTED) !== 0 && cursor.getComparator() !== null;
  return lateOrigin(() => cursor, isCustomOrder ? flags & ~SORTED : flags, isParallel);
}

export function lateOrigin<T>(open: () => Cursor<T>, flags: int, isParallel: boolean): Origin {
  return { open, flags: flags & (DISTINCT | SORTED | ORDERED | SIZED), isParallel, closeHandlers: [] };
}

/** One stage of a stream of any kind. A terminal operation pushes each element through all stages in turn. */
export abstract class Pipeline<T> extends JavaObject {
  declare readonly origin: Origin;
  declare private readonly previous: Pipeline<unknown> | null;
  declare readonly operation: Operation<unknown, T> | null;
  declare readonly flags: int;
  declare readonly shortCircuits: boolean;
  declare private isUsed: boolean;

  constructor(from: Origin | Pipeline<unknown>, operation: Operation<never, T> | null = null) {
    super();
    const previous = from instanceof Pipeline ? from : null;
    previous?.use();
    this.origin = from instanceof Pipeline ? from.origin : from;
    this.previous = previous;
    this.operation = operation as Operation<unknown, T> | null;
    this.flags = (from.flags & ~(operation?.clears ?? 0)) | (operation?.sets ?? 0);
    this.shortCircuits = previous?.shortCircuits === true || operation?.shortCircuits === true;
    this.isUsed = false;
  }

  isParallel(): boolean {
    return this.origin.isParallel;
  }

  sequential(): this {
    this.origin.isParallel = false;
    return this;
  }

  parallel(): this {
    this.origin.isParallel = true;
    return this;
  }

  unordered(): this {
    if (!(this.flags & ORDERED)) return this;
    const Stage = this.constructor as new (from: Pipeline<T>, operation: Operation<T, T>) => this;
    return new Stage(this, { clears: ORDERED, connect: (downstream) => downstream });
  }

  onClose(closeHandler: RunnableLike): this {
    this.checkUnused();
    this.origin.closeHandlers.push(callable(closeHandler, "run"));
    return this;
  }

  close(): void {
    this.isUsed = true;
    if (this.previous === null) this.origin.open = null;
    if (this.origin.closeHandlers.length > 0) runAll(this.origin.closeHandlers.splice(0));
  }

  /** Gives every element to `accept`, or, with `isDone`, as many as it takes. */
  run(accept: Action<T>, isDone?: () => boolean): void {
    this.use();
    this.push(this.open(), sinkOf(accept, isDone), this.shortCircuits || isDone !== undefined);
  }

  /** Gives every element to an action that can suspend. */
  *run$(action: { accept(element: T): void }): Steps<void> {
    for (const element of this.pull()) yield* invoke(action, "accept", element);
  }

  /** Unlike with `cursor`, no stage runs ahead of the one after it, so effects keep the order that `run` gives them. */
  pull(): Iterable<T> {
    this.use();
    return this.pullFrom(this.open());
  }

  /** Runs no stage if the source's size gives the answer. */
  count(): long {
    this.use();
    const source = this.open();
    const size = this.exactSize(source);
    if (size >= 0n) return size;
    let count = 0;
    const counter = sinkOf(() => count++);
    this.push(source, counter, this.shortCircuits);
    return BigInt(count);
  }

  elements(): T[] {
    const elements: T[] = [];
    this.run((element) => elements.push(element));
    return elements;
  }

  /** The elements, to be pulled one by one. */
  cursor(): Cursor<T> {
    this.use();
    return this.previous === null ? (this.open() as Cursor<T>) : new PipelineCursor(this);
  }

  /** Uses this stage up and frees the one before it, so that another operation can take this one's place. */
  retract(): Pipeline<unknown> {
    this.use();
    const previous = nonNull(this.previous);
    previous.isUsed = false;
    return previous;
  }

  open(): Cursor<unknown> {
    const { open } = this.origin;
    if (open === null) throw new IllegalStateException("source already consumed or closed");
    this.origin.open = null;
    return open();
  }

  exactSize(source: Cursor<unknown>): long {
    if (!(this.flags & SIZED)) return -1n;
    const size = this.previous === null ? source.getExactSizeIfKnown() : this.previous.exactSize(source);
    return size < 0n ? size : (this.operation?.resize?.(size) ?? size);
  }

  /** The sink for the source's elements. */
  connect(sink: Sink<T>, shortCircuits: boolean): Sink<unknown> {
    const { previous, operation } = this;
    if (previous === null || operation === null) return sink as Sink<unknown>;
    return previous.connect(operation.connect(sink, previous.flags, shortCircuits), shortCircuits);
  }

  push(source: Cursor<unknown>, sink: Sink<T>, shortCircuits: boolean): void {
    const { accept, isDone, end } = this.connect(sink, shortCircuits);
    if (shortCircuits) while (!isDone() && source.step(accept));
    else source.drain(accept);
    end();
  }

  private *pullFrom(source: Cursor<unknown>): Generator<T, void> {
    const { previous, operation } = this;
    const ready: T[] = [];
    const collect = sinkOf((element: T) => ready.push(element));
    if (previous === null || operation === null) {
      while (source.step(collect.accept as Action<unknown>)) yield ready.pop() as T;
      // Some sources notice a change only here.
      return source.drain(doNothing);
    }
    const sink = operation.connect(collect, previous.flags, this.shortCircuits);
    if (!(operation.shortCircuits && sink.isDone())) {
      for (const element of previous.pullFrom(source)) {
        if (operation.expand) yield* operation.expand(element);
        else sink.accept(element);
        yield* ready.splice(0);
        if (operation.shortCircuits && sink.isDone()) break;
      }
    }
    sink.end();
    yield* ready;
  }

  private use(): void {
    this.checkUnused();
    this.isUsed = true;
  }

  private checkUnused(): void {
    if (this.isUsed) throw new IllegalStateException("stream has already been operated upon or closed");
  }
}
defineClass(Pipeline, "java.util.stream.AbstractPipeline", { implements: [BaseStream] });

/** Runs every handler. Later failures are suppressed by the first. */
export function runAll(handlers: readonly (() => void)[]): void {
  let failure: Throwable | undefined;
  for (const handler of handlers) {
    try {
      handler();
    } catch (thrown) {
      const exception = caught(thrown);
      if (!(exception instanceof Throwable)) throw exception;
      failure ??= exception;
      if (exception !== failure) failure.addSuppressed(exception);
    }
  }
  if (failure !== undefined) throw failure;
}

/** Pushes source elements until some come out, and hands those over one at a time. */
class PipelineCursor<T> extends Cursor<T> {
  private readonly pipeline: Pipeline<T>;
  private openSource: Cursor<unknown> | undefined;
  private sink: Sink<unknown> | undefined;
  private buffer: T[] = [];
  private index = 0;
  private isFinished = false;

  constructor(pipeline: Pipeline<T>) {
    // Without an order, elements are not said to be sorted.
    super(pipeline.flags & ORDERED ? pipeline.flags : pipeline.flags & ~SORTED);
    this.pipeline = pipeline;
  }

  step(action: Action<T>): boolean {
    if (this.index === this.buffer.length && !this.refill()) return false;
    action(this.buffer[this.index++]);
    return true;
  }

  override drain(action: Action<T>): void {
    if (this.sink !== undefined || this.isFinished) return super.drain(action);
    this.pipeline.push(this.source(), sinkOf(action), this.pipeline.shortCircuits);
    this.isFinished = true;
  }

  override estimateSize(): long {
    const size = this.pipeline.exactSize(this.source());
    return size < 0n ? this.source().estimateSize() : size;
  }

  override characteristics(): int {
    const source = this.source();
    return this.flags & SIZED ? (this.flags & ~EXACT) | (source.characteristics() & EXACT) : this.flags;
  }

  private source(): Cursor<unknown> {
    return (this.openSource ??= this.pipeline.open());
  }

  private refill(): boolean {
    if (this.isFinished) return false;
    const source = this.source();
    const sink = (this.sink ??= this.pipeline.connect(
      sinkOf((element) => this.buffer.push(element)),
      this.pipeline.shortCircuits,
    ));
    this.buffer = [];
    this.index = 0;
    while (this.buffer.length === 0 && !this.isFinished) {
      if (!sink.isDone() && source.step(sink.accept)) continue;
      sink.end();
      this.isFinished = true;
    }
    return this.buffer.length > 0;
  }
}
defineClass(PipelineCursor, "java.util.stream.StreamSpliterators$WrappingSpliterator");

// The intermediate operations, for streams of every kind.
import type { int, long } from "../../../core/primitives.ts";
import { closeResource } from "../../../core/resources.ts";
import type { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { equals } from "../../lang/Object.ts";
import { DISTINCT, ORDERED, SIZED, SORTED } from "../characteristics.ts";
import type { Action } from "../cursors.ts";
import { KeyIndex } from "../key-index.ts";
import type { Operation, Pipeline, Sink } from "./pipeline.ts";
import { matchesAny } from "./terminals.ts";

type Test<T> = (element: T) => boolean;

/** What is known of elements that have been replaced by any number of others: nothing but their order. */
export const RESHAPED = SORTED | DISTINCT | SIZED;

function passing<T, R>({ isDone, end }: Sink<R>, accept: Action<T>): Sink<T> {
  return { accept, isDone, end };
}

export function mapStage<T, R>(mapper: (element: T) => R, clears: int = SORTED | DISTINCT): Operation<T, R> {
  return {
    clears,
    connect(downstream) {
      const { accept } = downstream;
      return passing(downstream, (element) => accept(mapper(element)));
    },
  };
}

export function filterStage<T>(test: Test<T>): Operation<T, T> {
  return { clears: SIZED, connect: (downstream) => filtered(downstream, test) };
}

function filtered<T>(downstream: Sink<T>, test: Test<T>): Sink<T> {
  const { accept } = downstream;
  return passing(downstream, (element) => {
    if (test(element)) accept(element);
  });
}

export function peekStage<T>(action: Action<T>): Operation<T, T> {
  return mapStage((element) => {
    action(element);
    return element;
  }, 0);
}

export function flatMapStage<T, R, S extends AutoCloseable>(
  mapper: (element: T) => S | null,
  pipelineOf: (stream: S) => Pipeline<R>,
): Operation<T, R> {
  return {
    clears: RESHAPED,
    *expand(element) {
      const inner = mapper(element);
      if (inner === null) return;
      try {
        yield* pipelineOf(inner).pull();
      } finally {
        inner.close();
      }
    },
    connect(downstream, _flags, shortCircuits) {
      let isDone = false;
      const acceptUntilDone = (element: R): void => {
        if (isDone) return;
        downstream.accept(element);
        isDone = downstream.isDone();
      };
      const accept = (element: T): void => {
        const inner = mapper(element);
        if (inner === null) return;
        closingAfter(inner, () => {
          if (shortCircuits) runUntil(pipelineOf(inner), acceptUntilDone, () => isDone);
          else pipelineOf(inner).run(downstream.accept);
        });
      };
      return { accept, isDone: () => (isDone ||= downstream.isDone()), end: downstream.end };
    },
  };
}

export function closingAfter(stream: AutoCloseable, use: () => void): void {
  try {
    use();
  } catch (thrown) {
    closeResource(stream, thrown);
    throw thrown;
  }
  stream.close();
}

/** Asks `isDone` only after an element, as a matching operation does. */
function runUntil<T>(pipeline: Pipeline<T>, accept: Action<T>, isDone: () => boolean): void {
  matchesAny(pipeline, (element) => {
    accept(element);
    return isDone();
  });
}

export function mapMultiStage<T, R, C>(
  mapper: (element: T, consumer: C) => void,
  consumerOf: (accept: Action<R>) => C,
): Operation<T, R> {
  return {
    clears: RESHAPED,
    connect(downstream) {
      const consumer = consumerOf(downstream.accept);
      return passing(downstream, (element) => mapper(element, consumer));
    },
  };
}

export function distinctStage<T>(): Operation<T, T> {
  return {
    clears: SIZED,
    sets: DISTINCT,
    connect(downstream, flags) {
      if (flags & DISTINCT) return downstream;
      return filtered(downstream, flags & SORTED ? differsFromLast() : isFirstOccurrence());
    },
  };
}

export function distinctNumbersStage<T extends number | bigint>(): Operation<T, T> {
  return {
    clears: RESHAPED,
    connect(downstream, flags) {
      if (flags & DISTINCT) return downstream;
      const seen = new Set<T | null>();
      // A Set would take -0.0 for 0.0.
      return filtered(downstream, (value) => seen.size < seen.add(Object.is(value, -0) ? null : value).size);
    },
  };
}

function differsFromLast<T>(): Test<T> {
  let last: T | null = null;
  let hasSeenNull = false;
  return (element) => {
    const isNew = element === null ? !hasSeenNull : last === null || !equals(element, last);
    hasSeenNull ||= element === null;
    if (isNew) last = element;
    return isNew;
  };
}

function isFirstOccurrence<T>(): Test<T> {
  const strings = new Set<T>();
  const objects = new KeyIndex<T>();
  return (element) =>
    element === null || typeof element === "string" ? strings.size < strings.add(element).size : objects.add(element);
}

/** Holds every element back until the end, unless they are known to be in order. */
export function sortedStage<T>(sort: (elements: T[]) => ArrayLike<T>, isNatural: boolean): Operation<T, T> {
  return {
    clears: SORTED,
    sets: isNatural ? ORDERED | SORTED : ORDERED,
    connect(downstream, flags) {
      if (isNatural && flags & SORTED) return downstream;
      const elements: T[] = [];
      let mayStop = false;
      return {
        accept: (element) => elements.push(element),
        isDone() {
          mayStop = true;
          return false;
        },
        end() {
          const sorted = sort(elements);
          for (let i = 0; i < sorted.length && !(mayStop && downstream.isDone()); i++) downstream.accept(sorted[i]);
          downstream.end();
        },
      };
    },
  };
}

export function limitStage<T>(maxSize: long): Operation<T, T> {
  if (maxSize < 0n) throw new IllegalArgumentException(`${maxSize}`);
  return {
    clears: 0,
    shortCircuits: true,
    resize: (size) => (size < maxSize ? size : maxSize),
    connect({ accept, isDone, end }) {
      let left = Number(maxSize);
      const acceptSome = (element: T): void => {
        if (left === 0) return;
        left--;
        accept(element);
      };
      return { accept: acceptSome, isDone: () => left === 0 || isDone(), end };
    },
  };
}

export function skipStage<T>(count: long): Operation<T, T> {
  if (count < 0n) throw new IllegalArgumentException(`${count}`);
  return {
    clears: 0,
    resize: (size) => (size > count ? size - count : 0n),
    connect(downstream) {
      let left = Number(count);
      return filtered(downstream, () => left-- <= 0);
    },
  };
}

export function takeWhileStage<T>(test: Test<T>): Operation<T, T> {
  return {
    clears: SIZED,
    shortCircuits: true,
    connect(downstream) {
      let isTaking = true;
      const { accept, isDone, end } = filtered(downstream, (element) => (isTaking &&= test(element)));
      return { accept, isDone: () => !isTaking || isDone(), end };
    },
  };
}

export function dropWhileStage<T>(test: Test<T>): Operation<T, T> {
  return {
    clears: SIZED,
    connect(downstream) {
      let isTaking = false;
      return filtered(downstream, (element) => (isTaking ||= !test(element)));
    },
  };
}

import { ConcurrentModificationException } from "../ConcurrentModificationException.ts";
import { lazyStream, type Stream } from "../stream/Stream.ts";

/** The values of `next` up to null. It fails if anything else moves the count of `changes` meanwhile. */
export function failFastStream<T>(next: () => T | null, changes: () => number): Stream<T> {
  function* values(): Generator<T> {
    for (let value = next(); value !== null; value = next()) {
      const expected = changes();
      yield value;
      if (changes() !== expected) throw new ConcurrentModificationException();
    }
  }
  return lazyStream(values());
}

import type { char, int } from "../../core/primitives.ts";
import { IMMUTABLE, ORDERED } from "../util/characteristics.ts";
import { IndexCursor, type Indexed } from "../util/cursors.ts";
import { IntPipeline, type IntStream, lazyIntStream } from "../util/stream/IntStream.ts";
import { originOf } from "../util/stream/pipeline.ts";
import type { CharSequence } from "./CharSequence.ts";
import { codePointFrom } from "./code-points.ts";

// The streams of `CharSequence`. A builder is read when the stream starts to run.

type Text = CharSequence | string;

export function charStream(text: Text): IntStream {
  const source: Indexed<int> =
    typeof text === "string"
      ? { size: () => text.length, get: (index) => text.charCodeAt(index) }
      : { size: () => text.length(), get: (index) => text.charAt(index) };
  return new IntPipeline(originOf(new IndexCursor(source, typeof text === "string" ? ORDERED | IMMUTABLE : ORDERED)));
}

export function codePointStream(text: Text): IntStream {
  // The JVM knows how many code points a Latin-1 string has.
  if (typeof text === "string" && !/[\u0100-\uffff]/.test(text)) return charStream(text);
  return lazyIntStream(codePointsOf(text), typeof text === "string" ? ORDERED | IMMUTABLE : ORDERED);
}

function* codePointsOf(text: Text): Generator<int> {
  const read = (index: int): char => (typeof text === "string" ? text.charCodeAt(index) : text.charAt(index));
  const end = typeof text === "string" ? text.length : text.length();
  for (let index = 0; index < end;) {
    const codePoint = codePointFrom(read, index, end);
    index += codePoint > 0xffff ? 2 : 1;
    yield codePoint;
  }
}

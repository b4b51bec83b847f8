import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import type { IntStream } from "../util/stream/IntStream.ts";
import { charAt, length } from "./char-sequence-functions.ts";
import { charStream, codePointStream } from "./char-streams.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import type { JavaObject } from "./Object.ts";
import { checkCount, checkRange } from "./string-bounds.ts";

export interface CharSequence extends JavaObject {
  length(): int;
  charAt(index: int): char;
  subSequence(start: int, end: int): CharSequence | string;
}
export abstract class CharSequence extends JavaInterface {
  static compare(left: CharSequence | string, right: CharSequence | string): int {
    const shared = Math.min(length(left), length(right));
    for (let i = 0; i < shared; i++) {
      const difference = charAt(left, i) - charAt(right, i);
      if (difference !== 0) return difference;
    }
    return length(left) - length(right);
  }

  isEmpty(): boolean {
    return this.length() === 0;
  }

  getChars(begin: int, end: int, destination: Uint16Array, offset: int): void {
    checkRange(begin, end, this.length(), IndexOutOfBoundsException);
    checkCount(offset, end - begin, destination.length, IndexOutOfBoundsException);
    for (let i = begin; i < end; i++) destination[offset + i - begin] = this.charAt(i);
  }

  chars(): IntStream {
    return charStream(this);
  }

  codePoints(): IntStream {
    return codePointStream(this);
  }
}
defineInterface(CharSequence, "java.lang.CharSequence");

export function chars(self: CharSequence | string): IntStream {
  return typeof self === "string" ? charStream(self) : self.chars();
}

export function codePoints(self: CharSequence | string): IntStream {
  return typeof self === "string" ? codePointStream(self) : self.codePoints();
}

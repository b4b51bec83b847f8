// Walks text by code point. Callers have checked the indexes.
import type { char, int } from "../../core/primitives.ts";
import { isHighSurrogate, isLowSurrogate } from "./code-units.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";

export type CharReader = (index: int) => char;

export function combineSurrogates(high: char, low: char): int {
  return ((high - 0xd800) << 10) + (low - 0xdc00) + 0x10000;
}

export function codePointFrom(read: CharReader, index: int, limit: int): int {
  const first = read(index);
  const isPair = isHighSurrogate(first) && index + 1 < limit && isLowSurrogate(read(index + 1));
  return isPair ? combineSurrogates(first, read(index + 1)) : first;
}

export function codePointUpTo(read: CharReader, index: int, start: int): int {
  const last = read(index - 1);
  const isPair = isLowSurrogate(last) && index - 2 >= start && isHighSurrogate(read(index - 2));
  return isPair ? combineSurrogates(read(index - 2), last) : last;
}

export function countCodePoints(read: CharReader, begin: int, end: int): int {
  let count = 0;
  for (let i = begin; i < end; count++) i += codePointFrom(read, i, end) > 0xffff ? 2 : 1;
  return count;
}

export function advanceByCodePoints(read: CharReader, start: int, limit: int, index: int, offset: int): int {
  if (index < start || index > limit) throw new IndexOutOfBoundsException();
  let position = index;
  let remaining = offset;
  for (; remaining > 0 && position < limit; remaining--)
    position += codePointFrom(read, position, limit) > 0xffff ? 2 : 1;
  for (; remaining < 0 && position > start; remaining++)
    position -= codePointUpTo(read, position, start) > 0xffff ? 2 : 1;
  if (remaining !== 0) throw new IndexOutOfBoundsException();
  return position;
}

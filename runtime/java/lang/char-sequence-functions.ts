// Apart from the interface, whose streams a program that only reads characters does not need.
import type { char, int } from "../../core/primitives.ts";
import type { CharSequence } from "./CharSequence.ts";
import { badIndex, checkCount, checkRange } from "./string-bounds.ts";

export function length(self: CharSequence | string): int {
  return typeof self === "string" ? self.length : self.length();
}

export function isEmpty(self: CharSequence | string): boolean {
  return typeof self === "string" ? self === "" : self.isEmpty();
}

export function charAt(self: CharSequence | string, index: int): char {
  if (typeof self !== "string") return self.charAt(index);
  return index >>> 0 < self.length ? self.charCodeAt(index) : badIndex(index, self.length);
}

export function subSequence(self: CharSequence | string, start: int, end: int): CharSequence | string {
  if (typeof self !== "string") return self.subSequence(start, end);
  checkRange(start, end, self.length);
  return self.slice(start, end);
}

export function getChars(
  self: CharSequence | string,
  begin: int,
  end: int,
  destination: Uint16Array,
  offset: int,
): void {
  if (typeof self !== "string") return self.getChars(begin, end, destination, offset);
  checkRange(begin, end, self.length);
  checkCount(offset, end - begin, destination.length);
  for (let i = begin; i < end; i++) destination[offset + i - begin] = self.charCodeAt(i);
}

import type { int, long } from "../../core/primitives.ts";
import { closeResource } from "../../core/resources.ts";
import { charsToString } from "../lang/code-units.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { checkCount, checkRange } from "../lang/string-bounds.ts";
import { IOException } from "./IOException.ts";

export const DEFAULT_BUFFER_SIZE = 8192;

export function checkSlice(offset: int, length: int, whole: { readonly length: int }): void {
  checkCount(offset, length, whole.length, IndexOutOfBoundsException);
}

/** Streams let go of what they wrap when they are closed. */
export function whileOpen<T>(part: T | null): T {
  if (part === null) throw new IOException("Stream closed");
  return part;
}

export function checkOpen(isOpen: boolean): void {
  if (!isOpen) throw new IOException("Stream closed");
}

export function checkedBufferSize(size: int): int {
  if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
  return size;
}

/** The count of a skip, as a number between 0 and `available`. */
export function skippable(count: long, available: int): int {
  return Math.max(0, Math.min(Number(count), available));
}

/** The array itself if it has the room, or else a longer copy. */
export function withRoom<A extends Int8Array | Uint16Array>(array: A, needed: int): A {
  if (needed <= array.length) return array;
  const longer = new (array.constructor as new (length: int) => A)(Math.max(needed, 2 * array.length));
  longer.set(array);
  return longer;
}

/** Closes `target` whether or not the last action on it fails. */
export function finishAndClose(target: { close(): void }, finish: () => void): void {
  try {
    finish();
  } catch (failure) {
    closeResource(target, failure);
    throw failure;
  }
  target.close();
}

export function textSlice(text: string, offset: int, length: int): string {
  checkRange(offset, (offset + length) | 0, text.length);
  return text.slice(offset, offset + length);
}

export function charsSlice(chars: Uint16Array, offset: int, length: int): string {
  checkSlice(offset, length, chars);
  return charsToString(chars, offset, offset + length);
}

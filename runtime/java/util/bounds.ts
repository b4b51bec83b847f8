import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";

export function indexOutOfBounds(index: int | long, length: int | long): IndexOutOfBoundsException {
  return new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkElementIndex(index: int, size: int): void {
  if (index < 0 || index >= size) throw indexOutOfBounds(index, size);
}

/** Checks a place between elements, where `size` is the end. */
export function checkPosition(index: int, size: int): void {
  if (index < 0 || index > size) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${size}`);
}

export function checkSubListRange(fromIndex: int, toIndex: int, size: int): void {
  if (fromIndex < 0) throw new IndexOutOfBoundsException(`fromIndex = ${fromIndex}`);
  if (toIndex > size) throw new IndexOutOfBoundsException(`toIndex = ${toIndex}`);
  if (fromIndex > toIndex) throw new IllegalArgumentException(`fromIndex(${fromIndex}) > toIndex(${toIndex})`);
}

export function checkFromTo<N extends int | long>(fromIndex: N, toIndex: N, length: N): void {
  if (fromIndex < 0 || fromIndex > toIndex || toIndex > length) {
    throw new IndexOutOfBoundsException(`Range [${fromIndex}, ${toIndex}) out of bounds for length ${length}`);
  }
}

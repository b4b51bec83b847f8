// Range checks for strings and string builders, worded as the JVM words them.
import type { int } from "../../core/primitives.ts";
import { StringIndexOutOfBoundsException } from "./StringIndexOutOfBoundsException.ts";

type Failure = new (message: string) => Error;

export function badIndex(index: int, length: int): never {
  throw new StringIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export function checkIndex(index: int, length: int): void {
  if (index < 0 || index >= length) badIndex(index, length);
}

export function checkRange(
  begin: int,
  end: int,
  length: int,
  failure: Failure = StringIndexOutOfBoundsException,
): void {
  if (begin < 0 || begin > end || end > length) {
    throw new failure(`Range [${begin}, ${end}) out of bounds for length ${length}`);
  }
}

export function checkCount(
  offset: int,
  count: int,
  length: int,
  failure: Failure = StringIndexOutOfBoundsException,
): void {
  if (offset < 0 || count < 0 || offset + count > length) {
    throw new failure(`Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`);
  }
}

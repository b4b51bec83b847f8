// The plain arrays that `new` makes. All but short ones are copies of a blank, which is several times as fast as `fill`.
import type { int } from "./primitives.ts";

/** Below this length a loop beats the call that copies. */
const SHORT_LENGTH = 20;

/** A longer array is joined from several copies. */
const BLANK_LENGTH = 8192;

/** Beyond this, `concat` builds a hash table. */
const LONGEST_JOINED = 2 ** 24;

let blankNulls: null[] | undefined;
let blankFalses: false[] | undefined;

// A loop for each value, since V8 stores a constant without a write barrier.

export function nulls(length: int): null[] {
  if (length >= SHORT_LENGTH) return copyOf((blankNulls ??= filled(BLANK_LENGTH, null)), length);
  const array = new Array<null>(length);
  for (let i = 0; i < length; i++) array[i] = null;
  return array;
}

export function falses(length: int): false[] {
  if (length >= SHORT_LENGTH) return copyOf((blankFalses ??= filled(BLANK_LENGTH, false)), length);
  const array = new Array<false>(length);
  for (let i = 0; i < length; i++) array[i] = false;
  return array;
}

function filled<T>(length: int, value: T): T[] {
  return new Array<T>(length).fill(value);
}

function copyOf<T>(blank: T[], length: int): T[] {
  if (length <= BLANK_LENGTH) return blank.slice(0, length);
  if (length > LONGEST_JOINED) return filled(length, blank[0]);
  return blank.slice(0, length % BLANK_LENGTH).concat(...filled(Math.floor(length / BLANK_LENGTH), blank));
}

// Reads the tables that scripts/charsets/RecordCharsets.java packs.
import type { int } from "../../../core/primitives.ts";

/**
 * An entry of `steps` is a code point, or minus one of these with a number added: the length of the bad input, or the
 * node that reads the next byte.
 */
export const MALFORMED_STEP = 0;
export const UNMAPPABLE_STEP = 3;
export const BRANCH_STEP = 7;

export interface Tables {
  /** 256 entries a node, one for each byte. */
  readonly steps: Int32Array;
  /** The bytes of each code point, big-endian, after a leading 1. Zero stands for none. */
  readonly sequences: ReadonlyMap<int, int>;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/**
 * The text is numbers of five bits a digit, lowest first. An even one is twice a token. An odd one is twice a length,
 * and the next tells how far back the tokens to copy are.
 */
function expand(packed: string, count: int): Int32Array {
  let at = 0;
  function next(): int {
    for (let value = 0, shift = 0; ; shift += 5) {
      const digit = DIGITS.indexOf(packed[at++]);
      value |= (digit & 31) << shift;
      if (digit < 32) return value;
    }
  }
  const tokens = new Int32Array(count);
  for (let filled = 0; filled < count;) {
    const value = next();
    if (value % 2 === 0) tokens[filled++] = value >> 1;
    else {
      const distance = next();
      for (const end = Math.min(filled + (value >> 1), count); filled < end; filled++)
        tokens[filled] = tokens[filled - distance];
    }
  }
  return tokens;
}

/**
 * The nodes come breadth first. A token is 0 for a branch, an error as in `steps`, or 7 more than the signed step from
 * the last code point. Then come the code points that do not encode as the first bytes that decode to them.
 */
export function readTables(packed: string, [start, end]: readonly [int, int]): Tables {
  const tokens = expand(packed, end).subarray(start);
  const prefixes = [1];
  const sequences = new Map<int, int>();
  let at = 0;
  for (let codePoint = 0; at < prefixes.length * 256; at++) {
    const token = tokens[at];
    const sequence = (prefixes[at >> 8] << 8) | (at & 0xff);
    if (token === 0) tokens[at] = -(BRANCH_STEP + prefixes.push(sequence) - 1);
    else if (token < BRANCH_STEP) tokens[at] = -token;
    else {
      const step = token - BRANCH_STEP;
      tokens[at] = codePoint += (step >> 1) ^ -(step & 1);
      if (!sequences.has(codePoint)) sequences.set(codePoint, sequence);
    }
  }
  const steps = tokens.slice(0, at);
  for (let codePoint = 0; at < tokens.length; at += 2) sequences.set((codePoint += tokens[at]), tokens[at + 1]);
  return { steps, sequences };
}

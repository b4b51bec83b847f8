/** Below this length the engine's own sort is faster. */
const SHORTEST = 512;
const DIGIT_BITS = 8;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** With this bit flipped, ints are in the order of unsigned numbers. */
const SIGN_BIT = 1 << 31;

/** A radix sort, lowest digit first. An even number of passes leaves the result in `values`. */
export function sortInts(values: Int32Array): void {
  if (values.length < SHORTEST) {
    values.sort();
    return;
  }
  const spare = new Int32Array(values.length);
  for (let shift = 0; shift < 32; shift += 2 * DIGIT_BITS) {
    distribute(values, spare, shift);
    distribute(spare, values, shift + DIGIT_BITS);
  }
}

const starts = /* @__PURE__ */ new Int32Array(DIGIT_MASK + 2);

/** Copies in the order of one digit, and keeps the order of values that share it. */
function distribute(source: Int32Array, target: Int32Array, shift: number): void {
  starts.fill(0);
  for (let i = 0; i < source.length; i++) starts[digitOf(source[i], shift) + 1]++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit] += starts[digit - 1];
  for (let i = 0; i < source.length; i++) target[starts[digitOf(source[i], shift)]++] = source[i];
}

function digitOf(value: number, shift: number): number {
  return ((value ^ SIGN_BIT) >> shift) & DIGIT_MASK;
}

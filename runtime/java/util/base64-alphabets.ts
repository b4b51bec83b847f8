export interface Alphabet {
  /** The character for six bits. */
  codeOf(value: number): number;
  /** The six bits of a byte, or -1 if it is no digit. */
  valueOf(code: number): number;
}

export const PAD = 0x3d;

function alphabet(lastTwo: string): Alphabet {
  const digits = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789${lastTwo}`;
  const values = new Int8Array(256).fill(-1);
  for (let value = 0; value < digits.length; value++) values[digits.charCodeAt(value)] = value;
  return { codeOf: (value) => digits.charCodeAt(value), valueOf: (code) => values[code & 0xff] };
}

export const BASIC: Alphabet = alphabet("+/");
export const URL_SAFE: Alphabet = alphabet("-_");

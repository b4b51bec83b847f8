export type byte = number;
export type short = number;
export type int = number;
export type long = bigint;
export type float = number;
export type double = number;
export type char = number;

/** The code of a character, so that a `char` literal still shows its letter. */
export function char(letter: string): char {
  return letter.charCodeAt(0);
}

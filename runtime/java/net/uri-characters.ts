/** The characters that each part of a URI may hold as they are (RFC 2396, RFC 2732), and escaping the others. */

/** Beyond ASCII, all but controls and spaces. */
const OTHER = String.raw`[^\0-\x9f\p{Z}]`;
const UNRESERVED = String.raw`\w!.~'()*\-`;

/** Matches a character that is illegal in a part, a percent sign included. */
const outside = (punctuation: string): RegExp => new RegExp(`(?!${OTHER})[^${UNRESERVED}${punctuation}]`, "gu");

export const NOT_USER_INFO: RegExp = outside(";:&=+$,");
export const NOT_REGISTRY_NAME: RegExp = outside(";:&=+$,@");
export const NOT_SERVER: RegExp = outside(String.raw`;:&=+$,@[\]`);
export const NOT_PATH: RegExp = outside(";:&=+$,@/");
export const NOT_URIC: RegExp = outside(String.raw`;:&=+$,@/?[\]`);

export const percentEscapes = (bytes: Iterable<number>): string =>
  Array.from(bytes, (value) => `%${(value & 0xff).toString(16).toUpperCase().padStart(2, "0")}`).join("");

export const escapedBytes = (escapes: string): Uint8Array =>
  Uint8Array.from(escapes.slice(1).split("%"), (digits) => Number.parseInt(digits, 16));

export const quote = (text: string, illegal: RegExp): string =>
  text.replace(illegal, (character) => percentEscapes(new TextEncoder().encode(character.normalize("NFC"))));

/** An IPv6 address keeps the percent sign before its scope, where `skipsBrackets` is set. */
export function unquote<T extends string | null>(text: T, skipsBrackets: boolean = false): T {
  const escapes = skipsBrackets ? /\[[^\]]*]?|(?:%\w\w)+/g : /(?:%\w\w)+/g;
  const decode = (run: string): string =>
    run.startsWith("[") ? run : new TextDecoder("utf-8", { ignoreBOM: true }).decode(escapedBytes(run));
  return (text?.replace(escapes, decode) ?? null) as T;
}

import type { Report } from "../diagnostics/diagnostic.ts";
import { notUtf8, undecodable } from "../diagnostics/reading.ts";
import { refusalOf } from "./refusal.ts";
import type { SourceFile } from "./source.ts";

export interface Encoding {
  /** Java's canonical name. */
  readonly name: string;
  /** Writes U+FFFD for bytes that are no character. */
  readonly decode: (bytes: Uint8Array) => string;
}

const BYTE_ORDER_MARKS: Readonly<Record<string, readonly number[]>> = {
  "UTF-8": [0xef, 0xbb, 0xbf],
  "UTF-32LE": [0xff, 0xfe, 0, 0],
  "UTF-32BE": [0, 0, 0xfe, 0xff],
  "UTF-16LE": [0xff, 0xfe],
  "UTF-16BE": [0xfe, 0xff],
};

/** Bytes 0x80 to 0x9F. Some versions of Node decode "windows-1252" as ISO-8859-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/**
 * What the bytes show (a byte-order mark, or the zeros of UTF-16) goes before `encoding`. With neither, they are UTF-8
 * if they can be, and else Windows-1252. Gives no file when it reports an error.
 */
export function decode(path: string, bytes: Uint8Array, report: Report, encoding?: Encoding): SourceFile | undefined {
  const refusal = refusalOf(path, bytes);
  if (refusal) return void report(refusal);
  const shown = markedForm(bytes) ?? unmarkedUtf16(bytes);
  const name = shown ?? encoding?.name ?? "UTF-8";
  const file = fileOf(path, shown || !encoding ? decodeUnicode(name, bytes) : encoding.decode(bytes));
  const fault = name === "UTF-8" ? firstUtf8Fault(file.text, bytes) : firstFault(file.text, name, bytes);
  if (fault === undefined) return file;
  const { index, byte } = fault;
  if (shown || encoding) return void report(undecodable({ file, start: index, end: index + 1 }, name));

  const characters = Array.from(bytes, (each) => WINDOWS_1252[each - 0x80] ?? String.fromCharCode(each));
  const fallback = fileOf(path, characters.join(""));
  report(notUtf8({ file: fallback, start: byte, end: byte + 1 }, bytes[byte]));
  return fallback;
}

/** Drops a byte-order mark. Without one, "UTF-16" and "UTF-32" are big-endian, as in Java. */
export function decodeUnicode(form: string, bytes: Uint8Array): string {
  if (!form.startsWith("UTF-32")) return new TextDecoder(form === "UTF-16" ? "UTF-16BE" : form).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const characters = Array.from({ length: Math.ceil(bytes.length / 4) }, (_, index) => {
    const codePoint = index * 4 + 4 <= bytes.length ? view.getUint32(index * 4, form.endsWith("LE")) : Infinity;
    return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : "\uFFFD";
  });
  return characters.join("").replace(/^\uFEFF/, "");
}

/** DOS ends a file with Ctrl-Z, and may pad it with more. */
function fileOf(path: string, text: string): SourceFile {
  let end = text.length;
  while (end > 0 && "\x1A\r\n".includes(text[end - 1])) end--;
  const mark = text.indexOf("\x1A", end);
  return { path, text: mark < 0 ? text : text.slice(0, mark) };
}

function markedForm(bytes: Uint8Array): string | undefined {
  return Object.keys(BYTE_ORDER_MARKS).find((form) => startsWith(bytes, 0, BYTE_ORDER_MARKS[form]));
}

/** Java is largely ASCII, which in UTF-16 has a zero on one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 8192);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 20 <= sample.length) return undefined;
  return odd > 2 * even ? "UTF-16LE" : even > 2 * odd ? "UTF-16BE" : undefined;
}

/** Its offset in the text, and for UTF-8 in the bytes. */
interface Fault {
  readonly index: number;
  readonly byte: number;
}

/** The decoder writes U+FFFD for bad bytes, but a file may also hold that character, as EF BF BD. */
function firstUtf8Fault(text: string, bytes: Uint8Array): Fault | undefined {
  let byte = markedForm(bytes) ? 3 : 0;
  let measured = 0;
  for (const { index } of text.matchAll(/\uFFFD/g)) {
    byte += new TextEncoder().encode(text.slice(measured, index)).length;
    measured = index;
    if (!startsWith(bytes, byte, [0xef, 0xbf, 0xbd])) return { index, byte };
  }
  return undefined;
}

function firstFault(text: string, encoding: string, bytes: Uint8Array): Fault | undefined {
  const marked = Number(markedForm(bytes) !== undefined);
  for (const { index } of text.matchAll(/\uFFFD/g)) {
    const written = encoding === "UTF-16LE" ? [0xfd, 0xff] : [0xff, 0xfd];
    if (!encoding.startsWith("UTF-16") || !startsWith(bytes, 2 * (index + marked), written)) return { index, byte: 0 };
  }
  return undefined;
}

function startsWith(bytes: Uint8Array, offset: number, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[offset + index] === byte);
}

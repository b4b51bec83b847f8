/** Java's encodings by Java's names. `TextDecoder` follows the web, where "ISO-8859-1" and "Shift_JIS" mean others. */
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { decodeUnicode, type Encoding } from "../syntax/decode.ts";
import { readPackageFile } from "./package.ts";

/** A row of data/encodings.json, which `npm run jdk:encodings` writes. One with only names is a form of Unicode. */
export interface EncodingData {
  /** The canonical name, then the aliases. */
  readonly names: readonly string[];
  /** The character of each byte. */
  readonly table?: string;
  /** iconv-lite's name. */
  readonly codec?: string;
  /** By its bytes in hexadecimal, each character that the JDK decodes otherwise than the codec does. */
  readonly corrections?: Readonly<Record<string, string | undefined>>;
}

let rows: readonly EncodingData[] | undefined;

const simplified = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

export function findEncoding(name: string): Encoding | undefined {
  rows ??= JSON.parse(readPackageFile("data/encodings.json")) as EncodingData[];
  const row =
    rows.find(({ names }) => names.some((each) => each.toLowerCase() === name.toLowerCase())) ??
    rows.find(({ names }) => names.some((each) => simplified(each) === simplified(name)));
  return row && { name: row.names[0], decode: (bytes) => decodeWith(row, bytes) };
}

function decodeWith({ names, table, codec, corrections = {} }: EncodingData, bytes: Uint8Array): string {
  if (table !== undefined) return Array.from(bytes, (byte) => table[byte]).join("");
  if (codec === undefined) return decodeUnicode(names[0], bytes);
  const iconv = createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
  const buffer = Buffer.from(bytes);
  let text = "";
  let copied = 0;
  for (let offset = 0, length; offset < buffer.length; offset += length) {
    length = sequenceLength(codec, buffer[offset]);
    const corrected = buffer[offset] < 0x80 ? undefined : corrections[buffer.toString("hex", offset, offset + length)];
    if (corrected === undefined) continue;
    text += iconv.decode(buffer.subarray(copied, offset), codec) + corrected;
    copied = offset + length;
  }
  return text + iconv.decode(buffer.subarray(copied), codec);
}

/** The four bytes of GB18030 pass as two pairs, which no correction matches. */
function sequenceLength(codec: string, lead: number): number {
  if (lead <= 0x80 || (codec === "shiftjis" && lead >= 0xa0 && lead <= 0xdf)) return 1;
  return codec === "eucjp" && lead === 0x8f ? 3 : 2;
}

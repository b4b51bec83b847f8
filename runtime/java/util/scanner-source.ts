// Turns what a scanner is made from into something that it can read.
import { nonNull } from "../../core/nulls.ts";
import type { JavaFile } from "../io/File.ts";
import { InputStream } from "../io/InputStream.ts";
import { InputStreamReader } from "../io/InputStreamReader.ts";
import { Reader } from "../io/Reader.ts";
import { charsToString } from "../lang/code-units.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { Readable, type ReadableLike } from "../lang/Readable.ts";
import { CharBuffer } from "../nio/CharBuffer.ts";
import { Charset } from "../nio/charset/Charset.ts";
import type { Path } from "../nio/file/Path.ts";
import type { TextSource } from "./scanner-input.ts";

export type ScannerSource = string | ReadableLike | InputStream | JavaFile | Path;

export function openSource(source: ScannerSource, encoding: string | Charset | undefined): Readable | string {
  nonNull(source);
  if (typeof source === "string") return source;
  if (source instanceof InputStream) return new InputStreamReader(source, charsetOf(encoding));
  if ("$openInput" in source) {
    const charset = charsetOf(encoding);
    // A file that is given with a charset, and any path, is decoded strictly.
    const isLenient = "$path" in source && encoding === undefined;
    return new InputStreamReader(source.$openInput(), isLenient ? charset : charset.newDecoder());
  }
  return Readable.lambda(source);
}

function charsetOf(encoding: string | Charset | undefined): Charset {
  if (encoding === null) throw new NullPointerException("charset");
  if (typeof encoding !== "string") return encoding ?? Charset.defaultCharset();
  try {
    return Charset.forName(encoding);
  } catch (error) {
    throw error instanceof IllegalArgumentException ? new IllegalArgumentException(error) : error;
  }
}

export function textOf(source: Readable | string): TextSource {
  if (typeof source === "string") {
    const pieces = [source];
    return () => pieces.pop() ?? null;
  }
  if (source instanceof Reader && source.read === Reader.prototype.read) return (size) => source.$readText(size);
  let chars = new Uint16Array(0);
  return (size) => {
    if (chars.length < size) chars = new Uint16Array(2 * size);
    const buffer = CharBuffer.wrap(chars, 0, size);
    return source.read(buffer) < 0 ? null : charsToString(chars, 0, buffer.position());
  };
}

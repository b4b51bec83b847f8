import { UnsupportedEncodingException } from "../io/UnsupportedEncodingException.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { decodeWhole } from "../nio/charset/codec.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import { escapedBytes } from "./uri-characters.ts";

export abstract class URLDecoder {
  static decode(text: string, charset?: Charset | string): string {
    if (charset === "") throw new UnsupportedEncodingException("URLDecoder: empty string enc parameter");
    const codec = chosenCodec(charset);
    const bad = /%(?![\da-f]{2})(.{0,2})/is.exec(text);
    if (bad) throw new IllegalArgumentException(`URLDecoder: ${faultOf(bad[1])}`);
    return text
      .replaceAll("+", " ")
      .replace(/(?:%..)+/g, (run) => decodeWhole(codec, new Int8Array(escapedBytes(run))));
  }
}

function faultOf(digits: string): string {
  if (digits.length < 2) return "Incomplete trailing escape (%) pattern";
  const culprit = digits[digits.search(/[^\da-f]/i)];
  return `Illegal hex characters in escape (%) pattern - not a hexadecimal digit: "${culprit}" = ${culprit.charCodeAt(0)}`;
}

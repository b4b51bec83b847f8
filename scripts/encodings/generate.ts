/** Writes data/encodings.json from how the JDK in JAVA_HOME decodes each byte and pair of bytes. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import iconv from "iconv-lite";
import type { EncodingData } from "../../src/project/encodings.ts";

/** For each encoding of several bytes, iconv-lite's nearest. */
const CODECS: Readonly<Record<string, string | undefined>> = {
  Big5: "big5",
  "Big5-HKSCS": "big5hkscs",
  "EUC-JP": "eucjp",
  "EUC-KR": "cp949",
  GB18030: "gb18030",
  GB2312: "gbk",
  GBK: "gbk",
  Shift_JIS: "shiftjis",
  "windows-31j": "shiftjis",
  "x-mswin-936": "gbk",
  "x-windows-949": "cp949",
  "x-windows-950": "cp950",
};
const UNICODE = /^UTF-(?:8|(?:16|32)(?:[BL]E)?)$/;

const java = join(process.env["JAVA_HOME"] ?? "", "bin/java");
const program = fileURLToPath(new URL("Decodings.java", import.meta.url));
const lines = execFileSync(java, [program, ...Object.keys(CODECS)], { encoding: "utf8", maxBuffer: 2 ** 28 });

function encodingOf(line: string): EncodingData[] {
  const [allNames, width, ...fields] = line.split("\t");
  const names = allNames.split(" ");
  const decoded = new Map(
    fields.map((field) => field.split(" ")).map(([hex, ...units]) => [hex, String.fromCharCode(...units.map(Number))]),
  );
  if (UNICODE.test(names[0])) return [{ names }];
  if (width === "1") {
    const table = Array.from({ length: 256 }, (_, byte) => decoded.get(byte.toString(16).padStart(2, "0")) ?? "\uFFFD");
    return [{ names, table: table.join("") }];
  }
  const codec = CODECS[names[0]];
  if (codec === undefined) return [];
  const corrections = [...decoded].filter(([hex, text]) => {
    const given = iconv.decode(Buffer.from(hex, "hex"), codec);
    // There are thousands of user-defined characters, which mean nothing without their font, and stay errors.
    return given !== text && !(given.includes("\uFFFD") && /\p{Co}/u.test(text));
  });
  return [{ names, codec, corrections: Object.fromEntries(corrections) }];
}

const rows = lines.trim().split(/\r?\n/).flatMap(encodingOf);
writeFileSync(
  new URL("../../data/encodings.json", import.meta.url),
  `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]\n`,
);

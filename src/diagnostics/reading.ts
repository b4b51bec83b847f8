/** Encodings and archives. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, message: string, hint: string): Diagnostic {
  return { code, severity: "error", message, hint };
}

const NAME_IT = "Name its encoding, as in --encoding Shift_JIS, GBK or windows-1252.";

export const notUtf8 = (span: Span, byte: number): Diagnostic => ({
  code: "JT1101",
  severity: "warning",
  span,
  message: `The file is not UTF-8 (byte 0x${byte.toString(16).toUpperCase()}), and is read as Windows-1252.`,
  hint: NAME_IT,
});

export const utf8AfterAll = (span: Span, declared: string): Diagnostic => ({
  code: "JT1115",
  severity: "warning",
  span,
  message: `The file is read as UTF-8, which its bytes are, although pom.xml declares ${declared}.`,
  hint: "A parent POM, which javats does not read, can override that. Settle it with --encoding.",
});

export const undecodable = (span: Span, encoding: string): Diagnostic => ({
  ...error("JT1110", `The bytes here are no character in ${encoding}.`, NAME_IT),
  span,
});

export const unknownEncoding = (name: string, declaredIn: string): Diagnostic =>
  error("JT1111", `${declaredIn} declares the encoding ${name}, which javats does not know.`, NAME_IT);

export const damagedArchive = (path: string, reason: string): Diagnostic =>
  error("JT1112", `${path} cannot be unpacked: ${reason}.`, "Download it again, or unpack it and give the folder.");

export const archiveTooLarge = (path: string, limit: number): Diagnostic =>
  error(
    "JT1113",
    `${path} unpacks to more than the limit of ${limit / 2 ** 20} MB.`,
    "Unpack the part that you need, and give its folder.",
  );

export const compiledArchive = (path: string): Diagnostic =>
  error(
    "JT1114",
    `${path} holds compiled classes and no Java source.`,
    "Give the library's sources jar, whose name usually ends in -sources.jar.",
  );

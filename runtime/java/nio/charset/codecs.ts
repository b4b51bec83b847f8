import { UnsupportedEncodingException } from "../../io/UnsupportedEncodingException.ts";
import { NullPointerException } from "../../lang/NullPointerException.ts";
import type { Codec } from "./codec.ts";
import { DirectCodec, TableCodec } from "./single-byte-codec.ts";
import { utf8 } from "./utf8.ts";
import { WideCodec } from "./wide-codec.ts";

const byName = /* @__PURE__ */ new Map<string, Codec>();

/** Every codec, under each of its names in lower case. */
export function codecsByName(): ReadonlyMap<string, Codec> {
  if (byName.size === 0) addCodecs([]);
  return byName;
}

export function addCodecs(codecs: readonly Codec[]): void {
  for (const codec of byName.size === 0 ? [...builtInCodecs(), ...codecs] : codecs)
    for (const name of [codec.name, ...codec.aliases]) byName.set(name.toLowerCase(), codec);
}

/** The codec for a name that was given to `java.io` or `String`. */
export function codecNamed(name: string): Codec {
  const codec = codecsByName().get(name.toLowerCase());
  if (codec === undefined) throw new UnsupportedEncodingException(name);
  return codec;
}

/** What an overloaded constructor was given for a charset: a name, an object, or nothing. */
export function chosenCodec<C>(choice: string | C | undefined): Codec | C {
  if (choice === null) throw new NullPointerException("charset");
  return choice === undefined ? utf8 : typeof choice === "string" ? codecNamed(choice) : choice;
}

function builtInCodecs(): Codec[] {
  return [
    utf8,
    new DirectCodec(
      "US-ASCII ASCII 646 ANSI_X3.4-1968 ANSI_X3.4-1986 ASCII IBM367 ISO646-US ISO_646.irv:1991 ascii7 cp367 csASCII iso-ir-6 iso_646.irv:1983 us",
      0x80,
    ),
    new DirectCodec(
      "ISO-8859-1 ISO8859_1 819 8859_1 IBM-819 IBM819 ISO8859-1 ISO8859_1 ISO_8859-1 ISO_8859-1:1987 ISO_8859_1 cp819 csISOLatin1 iso-ir-100 l1 latin1",
      0x100,
    ),
    new WideCodec("UTF-16 UTF-16 UTF_16 UnicodeBig unicode utf16", 2, { detectsOrder: true, writesMark: true }),
    new WideCodec("UTF-16BE UnicodeBigUnmarked ISO-10646-UCS-2 UTF_16BE UnicodeBigUnmarked X-UTF-16BE", 2, {}),
    new WideCodec("UTF-16LE UnicodeLittleUnmarked UTF_16LE UnicodeLittleUnmarked X-UTF-16LE", 2, {
      isLittleEndian: true,
    }),
    new WideCodec("x-UTF-16LE-BOM UnicodeLittle UnicodeLittle", 2, {
      isLittleEndian: true,
      detectsOrder: true,
      writesMark: true,
    }),
    new WideCodec("UTF-32 UTF-32 UTF32 UTF_32", 4, { detectsOrder: true }),
    new WideCodec("UTF-32BE UTF-32BE UTF_32BE X-UTF-32BE", 4, {}),
    new WideCodec("UTF-32LE UTF-32LE UTF_32LE X-UTF-32LE", 4, { isLittleEndian: true }),
    new WideCodec("X-UTF-32BE-BOM X-UTF-32BE-BOM UTF-32BE-BOM UTF_32BE_BOM", 4, { writesMark: true }),
    new WideCodec("X-UTF-32LE-BOM X-UTF-32LE-BOM UTF-32LE-BOM UTF_32LE_BOM", 4, {
      isLittleEndian: true,
      writesMark: true,
    }),
    ...[
      "IBM866 Cp866 866 cp866 csIBM866 ibm-866 ibm866",
      "ISO-8859-13 ISO8859_13 8859_13 ISO8859-13 iso8859_13 iso_8859-13",
      "ISO-8859-15 ISO8859_15 8859_15 923 IBM-923 IBM923 ISO-8859-15 ISO8859-15 ISO8859_15 ISO8859_15_FDIS ISO_8859-15 L9 LATIN0 LATIN9 Latin-9 cp923 csISO885915 csISOlatin0 csISOlatin9",
      "ISO-8859-2 ISO8859_2 8859_2 912 ISO8859-2 ISO_8859-2 ISO_8859-2:1987 cp912 csISOLatin2 ibm-912 ibm912 iso-ir-101 iso8859_2 l2 latin2",
      "ISO-8859-3 ISO8859_3 8859_3 913 ISO8859-3 ISO_8859-3 ISO_8859-3:1988 cp913 csISOLatin3 ibm-913 ibm913 iso-ir-109 iso8859_3 l3 latin3",
      "ISO-8859-4 ISO8859_4 8859_4 914 ISO_8859-4 ISO_8859-4:1988 cp914 csISOLatin4 ibm-914 ibm914 iso-ir-110 iso8859-4 iso8859_4 l4 latin4",
      "ISO-8859-5 ISO8859_5 8859_5 915 ISO8859-5 ISO_8859-5 ISO_8859-5:1988 cp915 csISOLatinCyrillic cyrillic ibm-915 ibm915 iso-ir-144 iso8859_5",
      "ISO-8859-6 ISO8859_6 1089 8859_6 ASMO-708 ECMA-114 ISO8859-6 ISO_8859-6 ISO_8859-6:1987 arabic cp1089 csISOLatinArabic ibm-1089 ibm1089 iso-ir-127 iso8859_6",
      "ISO-8859-7 ISO8859_7 813 8859_7 ECMA-118 ELOT_928 ISO_8859-7 ISO_8859-7:1987 cp813 csISOLatinGreek greek greek8 ibm-813 ibm813 iso-ir-126 iso8859-7 iso8859_7 sun_eu_greek",
      "ISO-8859-8 ISO8859_8 8859_8 916 ISO8859-8 ISO_8859-8 ISO_8859-8:1988 cp916 csISOLatinHebrew hebrew ibm-916 ibm916 iso-ir-138 iso8859_8",
      "ISO-8859-9 ISO8859_9 8859_9 920 ISO8859-9 ISO_8859-9 ISO_8859-9:1989 cp920 csISOLatin5 ibm-920 ibm920 iso-ir-148 iso8859_9 l5 latin5",
      "KOI8-R KOI8_R cskoi8r koi8 koi8_r",
      "KOI8-U KOI8_U koi8_u",
      "windows-1250 Cp1250 cp1250 cp5346",
      "windows-1251 Cp1251 ansi-1251 cp1251 cp5347",
      "windows-1252 Cp1252 cp1252 cp5348 ibm-1252 ibm1252",
      "windows-1253 Cp1253 cp1253 cp5349",
      "windows-1254 Cp1254 cp1254 cp5350",
      "windows-1255 Cp1255 cp1255",
      "windows-1256 Cp1256 cp1256",
      "windows-1257 Cp1257 cp1257 cp5353",
      "windows-1258 Cp1258 cp1258",
    ].map((names) => new TableCodec(names)),
  ];
}

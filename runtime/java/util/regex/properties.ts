// The sets that have names: `\d`, `\p{Alpha}`, `\p{IsGreek}` and their kin.
import { Character } from "../../lang/Character.ts";
import { CharacterUnicodeBlock } from "../../lang/CharacterUnicodeBlock.ts";
import { complement, isVerticalSpace, wide, type CharSet } from "./char-sets.ts";
import { CASE_INSENSITIVE, UNICODE_CHARACTER_CLASS } from "./flags.ts";

/** Each value is the inside of a JavaScript character class. */
type Classes = Readonly<Record<string, string>>;

const POSIX: Classes = {
  ASCII: "\\0-\\x7f",
  Alnum: "a-zA-Z0-9",
  Alpha: "a-zA-Z",
  Blank: " \\t",
  Cntrl: "\\0-\\x1f\\x7f",
  Digit: "0-9",
  Graph: "!-~",
  Lower: "a-z",
  Print: " -~",
  Punct: "!-/:-@\\[-`{-~",
  Space: " \\t-\\r",
  Upper: "A-Z",
  XDigit: "0-9a-fA-F",
};

const UNICODE_POSIX: Classes = {
  ALNUM: "\\p{Alpha}\\p{Nd}",
  ALPHA: "\\p{Alpha}",
  BLANK: "\\p{Zs}\\t",
  CNTRL: "\\p{Cc}",
  DIGIT: "\\p{Nd}",
  GRAPH: "^\\p{Z}\\p{Cc}\\p{Cs}\\p{Cn}",
  LOWER: "\\p{Lowercase}",
  PRINT: "^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}",
  PUNCT: "\\p{P}",
  SPACE: "\\p{White_Space}",
  UPPER: "\\p{Uppercase}",
  XDIGIT: "\\p{Nd}\\p{Hex_Digit}",
};

const WORD = "\\p{Alpha}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";

const BINARY: Classes = {
  ALPHABETIC: "\\p{Alpha}",
  ASSIGNED: "\\P{Cn}",
  CONTROL: "\\p{Cc}",
  EMOJI: "\\p{Emoji}",
  EMOJI_COMPONENT: "\\p{Emoji_Component}",
  EMOJI_MODIFIER: "\\p{Emoji_Modifier}",
  EMOJI_MODIFIER_BASE: "\\p{Emoji_Modifier_Base}",
  EMOJI_PRESENTATION: "\\p{Emoji_Presentation}",
  EXTENDED_PICTOGRAPHIC: "\\p{Extended_Pictographic}",
  HEXDIGIT: "\\p{Nd}\\p{Hex_Digit}",
  HEX_DIGIT: "\\p{Nd}\\p{Hex_Digit}",
  IDEOGRAPHIC: "\\p{Ideographic}",
  JOINCONTROL: "\\p{Join_Control}",
  JOIN_CONTROL: "\\p{Join_Control}",
  LETTER: "\\p{L}",
  LOWERCASE: "\\p{Lowercase}",
  NONCHARACTERCODEPOINT: "\\p{NChar}",
  NONCHARACTER_CODE_POINT: "\\p{NChar}",
  PUNCTUATION: "\\p{P}",
  TITLECASE: "\\p{Lt}",
  UPPERCASE: "\\p{Uppercase}",
  WHITESPACE: "\\p{White_Space}",
  WHITE_SPACE: "\\p{White_Space}",
  WORD,
};

const EXTRA_CATEGORIES: Classes = { LD: "\\p{L}\\p{Nd}", L1: "\\0-\\xff", all: "^" };
const CATEGORY = /^(?:L[ultmoC]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?)$/;
const CASED = "\\p{Lowercase}\\p{Uppercase}\\p{Lt}";

const CHARACTER_TESTS = [
  "Alphabetic",
  "Defined",
  "Digit",
  "ISOControl",
  "IdentifierIgnorable",
  "Ideographic",
  "JavaIdentifierPart",
  "JavaIdentifierStart",
  "Letter",
  "LetterOrDigit",
  "LowerCase",
  "Mirrored",
  "SpaceChar",
  "TitleCase",
  "UnicodeIdentifierPart",
  "UnicodeIdentifierStart",
  "UpperCase",
  "Whitespace",
] as const;

const knownSets = /* @__PURE__ */ new Map<string, CharSet>();

function setOf(members: string, narrow: boolean = false): CharSet {
  let set = knownSets.get(members);
  if (set === undefined) {
    const test = new RegExp(`[${members}]`, "u");
    knownSets.set(members, (set = { has: (c) => test.test(String.fromCodePoint(c)), narrow }));
  }
  return set;
}

function lookUp(classes: Classes, name: string, narrow: boolean = false): CharSet | undefined {
  return Object.hasOwn(classes, name) ? setOf(classes[name], narrow) : undefined;
}

/** The set of `\d`, `\s`, `\w`, `\h`, `\v` or one of their capitals. */
export function shorthand(letter: string, flags: number): CharSet {
  const unicode = (flags & UNICODE_CHARACTER_CLASS) !== 0;
  switch (letter) {
    case "d":
      return setOf(unicode ? UNICODE_POSIX.DIGIT : POSIX.Digit, !unicode);
    case "s":
      return setOf(unicode ? UNICODE_POSIX.SPACE : POSIX.Space, !unicode);
    case "w":
      return setOf(unicode ? WORD : "\\w", !unicode);
    case "h":
      return setOf("\\t\\u180e\\p{Zs}", true);
    case "v":
      return { has: isVerticalSpace, narrow: true };
    default:
      return complement(shorthand(letter.toLowerCase(), flags));
  }
}

function category(name: string, ignoreCase: boolean): CharSet | undefined {
  if (ignoreCase) {
    if (/^L[ult]$/.test(name)) return setOf("\\p{LC}");
    if (name === "Lower" || name === "Upper") return setOf(POSIX.Alpha, true);
    if (/^java(?:Lower|Upper|Title)Case$/.test(name)) return setOf(CASED);
  }
  if (CATEGORY.test(name)) return setOf(`\\p{${name}}`);
  const test = CHARACTER_TESTS.find((suffix) => name === `java${suffix}`);
  if (test !== undefined) return wide((c) => Character[`is${test}`](c));
  return lookUp(POSIX, name, true) ?? lookUp(EXTRA_CATEGORIES, name, name === "L1");
}

function unicodeProperty(classes: Classes, name: string, ignoreCase: boolean): CharSet | undefined {
  const key = name.toUpperCase();
  const set = lookUp(classes, key);
  return set !== undefined && ignoreCase && /^(?:LOWER|UPPER|TITLE)/.test(key) ? setOf(CASED) : set;
}

function script(name: string): CharSet | undefined {
  if (!/^[a-z_]+$/i.test(name)) return undefined;
  const spelled = name.toLowerCase().replace(/(?<=^|_|^sign(?=w))./g, (letter) => letter.toUpperCase());
  if (spelled === "Unknown" || spelled === "Zzzz") return setOf("\\p{Cn}\\p{Co}\\p{Cs}");
  try {
    return setOf(`\\p{Script=${spelled}}`);
  } catch {
    return undefined;
  }
}

function block(name: string): CharSet | undefined {
  try {
    const wanted = CharacterUnicodeBlock.forName(name);
    return wide((c) => CharacterUnicodeBlock.of(c) === wanted);
  } catch {
    return undefined;
  }
}

/** The set of `\p{key=value}`. */
export function keyedProperty(key: string, value: string, flags: number): CharSet | undefined {
  if (key === "sc" || key === "script") return script(value);
  if (key === "blk" || key === "block") return block(value);
  return key === "gc" || key === "general_category" ? category(value, (flags & CASE_INSENSITIVE) !== 0) : undefined;
}

/** The set of `\p{name}`. */
export function namedProperty(name: string, flags: number): CharSet | undefined {
  const ignoreCase = (flags & CASE_INSENSITIVE) !== 0;
  const rest = name.slice(2);
  if (name.startsWith("In")) return block(rest);
  if (name.startsWith("Is")) {
    return (
      unicodeProperty(BINARY, rest, ignoreCase) ??
      unicodeProperty(UNICODE_POSIX, rest, ignoreCase) ??
      category(rest, ignoreCase) ??
      script(rest)
    );
  }
  const posix = flags & UNICODE_CHARACTER_CLASS ? unicodeProperty(UNICODE_POSIX, name, ignoreCase) : undefined;
  return posix ?? category(name, ignoreCase);
}

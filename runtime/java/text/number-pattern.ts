// Reads and writes the patterns of `DecimalFormat`.
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { type LocaleNumbers, withoutMarks } from "./locale-numbers.ts";

export const MAX_INT = 0x7fffffff;
/** The most digits that a double has before and after the point. */
export const DOUBLE_INTEGER_DIGITS = 309;
export const DOUBLE_FRACTION_DIGITS = 340;

export type AffixSymbol = "minus" | "percent" | "perMill" | "currency" | "currencyCode";
export type Affix = readonly (string | { readonly symbol: AffixSymbol })[];

export interface DigitLimits {
  readonly minInteger: int;
  readonly maxInteger: int;
  readonly minFraction: int;
  readonly maxFraction: int;
}

/** All that a pattern says, but for what `NumberFormat` holds. */
export interface NumberShape {
  readonly positivePrefix: Affix;
  readonly positiveSuffix: Affix;
  readonly negativePrefix: Affix;
  readonly negativeSuffix: Affix;
  readonly multiplier: int;
  readonly groupingSize: int;
  readonly alwaysShowsPoint: boolean;
  /** 0 where there is no exponent. */
  readonly minExponentDigits: int;
  readonly isCurrency: boolean;
}

export type NumberPattern = NumberShape & DigitLimits;

interface Subpattern {
  readonly prefix: Affix;
  readonly suffix: Affix;
  /** In the characters `#0,.`. */
  readonly number: string;
  readonly minExponentDigits: int;
  readonly end: int;
}

/** `signs` are the characters that the pattern is written in. */
export function parsePattern(pattern: string, signs: LocaleNumbers): NumberPattern {
  const positive = readSubpattern(pattern, 0, signs);
  const { prefix, suffix, minExponentDigits } = positive;
  const layout = layoutOf(positive, pattern);
  const negative = positive.end < pattern.length ? readSubpattern(pattern, positive.end, signs) : positive;
  const isImplied = JSON.stringify([prefix, suffix]) === JSON.stringify([negative.prefix, negative.suffix]);
  const has = (affix: Affix, start: string): boolean =>
    affix.some((part) => typeof part !== "string" && part.symbol.startsWith(start));
  const affixes = [...prefix, ...suffix];
  return {
    ...layout,
    ...(pattern === "" && { maxFraction: DOUBLE_FRACTION_DIGITS }),
    positivePrefix: prefix,
    positiveSuffix: suffix,
    negativePrefix: isImplied ? [{ symbol: "minus" }, ...prefix] : negative.prefix,
    negativeSuffix: negative.suffix,
    multiplier: has(affixes, "percent") ? 100 : has(affixes, "perMill") ? 1000 : 1,
    minExponentDigits,
    isCurrency: has([...affixes, ...negative.prefix, ...negative.suffix], "currency"),
  };
}

function layoutOf(
  { number, minExponentDigits }: Subpattern,
  pattern: string,
): DigitLimits & Pick<NumberShape, "groupingSize" | "alwaysShowsPoint"> {
  let places = number.replaceAll(",", "");
  // Without a zero, the digit next to the point is taken for one.
  if (!places.includes("0")) places = places.replace(/#\.|\.#/, (pair) => pair.replace("#", "0"));
  const [whole, fraction] = places.split(".");
  const groupingSize = /,([#0]*)$/.exec(number.split(".")[0])?.[1].length;
  if (!/^#*0*(?:\.0*#*)?$/.test(places)) malformed(pattern);
  if (groupingSize === 0 || /\..*,/.test(number)) malformed(pattern);
  const zeros = (text: string): int => text.replaceAll("#", "").length;
  return {
    minInteger: zeros(whole),
    maxInteger: minExponentDigits > 0 ? whole.length : MAX_INT,
    minFraction: zeros(fraction ?? ""),
    maxFraction: fraction?.length ?? 0,
    groupingSize: groupingSize ?? 0,
    alwaysShowsPoint: fraction !== undefined && (whole === "" || fraction === ""),
  };
}

function malformed(pattern: string, fault: string = "Malformed"): never {
  throw new IllegalArgumentException(`${fault} pattern "${pattern}"`);
}

/** Of a negative subpattern, only the affixes count. A digit sign after the suffix has begun still joins the number. */
function readSubpattern(pattern: string, start: int, signs: LocaleNumbers): Subpattern {
  const isNegative = start > 0;
  const prefix: Affix[number][] = [];
  const suffix: Affix[number][] = [];
  const numberSigns = [signs.digit, signs.zero, signs.grouping, signs.decimal];
  let [number, minExponentDigits, hasMultiplier, isQuoted, followsNumber] = ["", 0, false, false, false];
  let i = start;
  for (; i < pattern.length; i++) {
    const c = pattern[i];
    const affix = number === "" ? prefix : suffix;
    const sign: string | undefined = isQuoted ? undefined : "#0,."[numberSigns.indexOf(c)];
    const symbol = isQuoted ? undefined : affixSymbolOf(c, signs);
    if (sign !== undefined) {
      if (!isNegative && sign === "0" && /0.*#/.test(number)) malformed(pattern, "Unexpected '0' in");
      if (!isNegative && sign === "." && number.includes(".")) malformed(pattern, "Multiple decimal separators in");
      number += sign;
    } else if (followsNumber && pattern.startsWith(signs.exponent, i)) {
      if (minExponentDigits > 0 && !isNegative) malformed(pattern, "Multiple exponential symbols in");
      for (i += signs.exponent.length - 1; pattern[i + 1] === signs.zero; i++) minExponentDigits++;
      if (isNegative) continue;
      if (minExponentDigits === 0 || !/[#0]/.test(number)) malformed(pattern, "Malformed exponential");
    } else if (c === "'" && pattern[i + 1] !== "'") {
      isQuoted = !isQuoted;
    } else if (c === signs.patternSeparator && !isQuoted) {
      if (number === "" || isNegative) malformed(pattern, `Unquoted special character '${c}' in`);
      i++;
      break;
    } else if (symbol === undefined) {
      if (c === "'") i++;
      const last = affix.at(-1);
      if (typeof last === "string") affix[affix.length - 1] = last + c;
      else affix.push(c);
    } else {
      if (symbol.startsWith("per") && hasMultiplier) malformed(pattern, "Too many percent/per mille characters in");
      hasMultiplier ||= symbol.startsWith("per");
      const isCode = c === "¤" && pattern[i + 1] === "¤";
      if (isCode) i++;
      affix.push({ symbol: isCode ? "currencyCode" : symbol });
    }
    followsNumber = sign !== undefined;
  }
  if (isQuoted) malformed(pattern);
  return { prefix, suffix, number, minExponentDigits, end: i };
}

function affixSymbolOf(c: string, signs: LocaleNumbers): AffixSymbol | undefined {
  if (c === "¤") return "currency";
  return (["percent", "perMill", "minus"] as const).find((symbol) => withoutMarks(signs[symbol]) === c);
}

export function patternText(
  pattern: NumberPattern,
  signs: LocaleNumbers,
  isGrouped: boolean,
  hasImpliedNegative: boolean,
): string {
  const { minInteger, minFraction, maxFraction, groupingSize, minExponentDigits } = pattern;
  const count = minExponentDigits > 0 ? pattern.maxInteger : Math.max(groupingSize, minInteger) + 1;
  let number = "";
  for (let place = count; place > 0; place--) {
    if (isGrouped && place < count && place % groupingSize === 0) number += signs.grouping;
    number += place > minInteger ? signs.digit : signs.zero;
  }
  if (maxFraction > 0 || pattern.alwaysShowsPoint) number += signs.decimal;
  number += signs.zero.repeat(minFraction).padEnd(maxFraction, signs.digit);
  if (minExponentDigits > 0) number += signs.exponent + signs.zero.repeat(minExponentDigits);
  const side = (prefix: Affix, suffix: Affix): string => affixText(prefix, signs) + number + affixText(suffix, signs);
  const positive = side(pattern.positivePrefix, pattern.positiveSuffix);
  if (hasImpliedNegative) return positive;
  return positive + signs.patternSeparator + side(pattern.negativePrefix, pattern.negativeSuffix);
}

function affixText(affix: Affix, signs: LocaleNumbers): string {
  const special = [signs.zero, signs.digit, signs.grouping, signs.decimal, signs.patternSeparator];
  const textOf = (part: Affix[number]): string => {
    if (typeof part !== "string")
      return part.symbol === "currency"
        ? "¤"
        : part.symbol === "currencyCode"
          ? "¤¤"
          : withoutMarks(signs[part.symbol]);
    // Each run between apostrophes is quoted by itself.
    const quoted = (run: string): string =>
      [...run].some((c) => special.includes(c) || affixSymbolOf(c, signs) !== undefined) ? `'${run}'` : run;
    return part.split("'").map(quoted).join("''");
  };
  return affix.map(textOf).join("");
}

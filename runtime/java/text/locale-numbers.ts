// Reads a locale's number symbols and patterns off samples that `Intl` formats.
import { intlTag } from "../util/default-locale.ts";
import { intlNumberFormat, numberSymbols } from "../util/number-symbols.ts";

export interface LocaleNumbers {
  zero: string;
  decimal: string;
  grouping: string;
  monetaryDecimal: string;
  monetaryGrouping: string;
  /** These three may hold marks of direction beside the sign. */
  minus: string;
  percent: string;
  perMill: string;
  exponent: string;
  infinity: string;
  nan: string;
  digit: string;
  patternSeparator: string;
}

export type NumberStyle = "decimal" | "currency" | "percent";

const ROOT_NUMBERS: LocaleNumbers = {
  zero: "0",
  decimal: ".",
  grouping: ",",
  monetaryDecimal: ".",
  monetaryGrouping: ",",
  minus: "-",
  percent: "%",
  perMill: "‰",
  exponent: "E",
  infinity: "∞",
  nan: "NaN",
  digit: "#",
  patternSeparator: ";",
};
const ROOT_PATTERNS = { decimal: "#,##0.###", currency: "¤\u00a0#,##0.00", percent: "#,##0%" };
const DIRECTION_MARKS = /\p{Cf}/gu;
const numbersByTag = new Map<string, LocaleNumbers>();
const patterns = new Map<string, string>();

export function localeNumbers(tag: string): Readonly<LocaleNumbers> {
  if (tag === "en-US" || tag === "und") return ROOT_NUMBERS;
  let numbers = numbersByTag.get(tag);
  if (numbers === undefined) numbersByTag.set(tag, (numbers = loadNumbers(tag)));
  return numbers;
}

function loadNumbers(tag: string): LocaleNumbers {
  const { zero, decimal, grouping } = numberSymbols(tag);
  const plain = intlNumberFormat(tag, {});
  const money = intlNumberFormat(tag, { style: "currency", currency: "USD" }).formatToParts(1e7);
  const isArabic = zero === "٠" || zero === "۰";
  const minus = plain.format(-1).replace(plain.format(1), "");
  const percent = intlNumberFormat(tag, { style: "percent" }).format(0);
  return {
    ...ROOT_NUMBERS,
    zero,
    decimal,
    grouping,
    monetaryDecimal: partOf(money, "decimal") ?? decimal,
    monetaryGrouping: partOf(money, "group") ?? grouping,
    minus,
    percent: /\p{Cf}*[%٪]\p{Cf}*/u.exec(percent)?.[0] ?? "%",
    perMill: isArabic ? "؉" : "‰",
    exponent: partOf(intlNumberFormat(tag, { notation: "scientific" }).formatToParts(1), "exponentSeparator") ?? "E",
    infinity: plain.format(Infinity),
    nan: plain.format(NaN),
    patternSeparator: isArabic ? "؛" : ";",
  };
}

function partOf(parts: Intl.NumberFormatPart[], wanted: string): string | undefined {
  return parts.find(({ type }) => type === wanted)?.value;
}

export function withoutMarks(text: string): string {
  return text.length === 1 ? text : text.replace(DIRECTION_MARKS, "");
}

export function localePattern(tag: string, style: NumberStyle): string {
  if (tag === "en-US") return ROOT_PATTERNS[style].replace("\u00a0", "");
  let pattern = patterns.get(style + tag);
  if (pattern === undefined) patterns.set(style + tag, (pattern = loadPattern(tag, style)));
  return pattern;
}

function loadPattern(tag: string, style: NumberStyle): string {
  if (intlTag(tag) === undefined) return ROOT_PATTERNS[style];
  const currencySign = /-u-.*cf-account/.test(tag) ? "accounting" : "standard";
  // This currency has no pattern of its own, and its symbol, being no letter, gets no extra space.
  const format = intlNumberFormat(tag, { style, currency: "CRC", currencyDisplay: "narrowSymbol", currencySign });
  const { minus, percent } = localeNumbers(tag);
  const [positive, negative] = [1, -1].map((sample) =>
    format
      .formatToParts(sample)
      .map(({ type, value }) => (type === "currency" ? "¤" : /integer|decimal|fraction/.test(type) ? "0" : value))
      .join("")
      .replace(minus, "-")
      .replace(percent, "%")
      .replace(/0+/, ROOT_PATTERNS[style].replace(/[¤%\s]/g, "")),
  );
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** Patterns that are sure to be valid. Each test knows only the commonest syntax, and refuses the rest. */

const ESCAPE = String.raw`\\[dDsSwWtnr!-/:-@[-\x60{-~]`;
const CLASS = String.raw`\[\^?-?(?:[a-zA-Z0-9]-[a-zA-Z0-9]|${ESCAPE}|[^[\]\\&^-])+-?\]`;
const QUANTIFIER = String.raw`(?:[*+?]|\{\d{1,3}(?:,\d{0,3})?\})\??`;
const ATOM = String.raw`${ESCAPE}|${CLASS}|[^\\[\]{}(*+?|^$]`;
const OPENING = String.raw`\((?:\?:|\?<[a-zA-Z][a-zA-Z0-9]*>)?`;
const REGEX_TOKEN = new RegExp(String.raw`(?:${ATOM})(?:${QUANTIFIER})?|${OPENING}|[|^$]|\\b`, "gy");

export function isPlainRegex(pattern: string): boolean {
  if (!/^[ -~]*$/.test(pattern) || (pattern.match(REGEX_TOKEN) ?? []).join("") !== pattern) return false;
  const names = pattern.match(/\(\?<\w+>/g) ?? [];
  try {
    // In this subset, JavaScript refuses the same unbalanced groups and reversed ranges.
    RegExp(pattern);
    return new Set(names).size === names.length;
  } catch {
    return false;
  }
}

const DATE_TOKEN = /^(yy|yyyy|uuuu|M{1,4}|E{1,4}|dd?|HH?|hh?|mm?|ss?|SSS|a|'[^']+'|[ ,.:/-]+)$/;

export function isPlainDatePattern(pattern: string): boolean {
  return (pattern.match(/'[^']*'|(.)\1*/gs) ?? []).every((token) => DATE_TOKEN.test(token));
}

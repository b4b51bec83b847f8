// The syntax of BCP 47 language tags (RFC 5646), and of their Unicode extension (UTS 35).
import type { int } from "../../core/primitives.ts";

export interface LocaleParts {
  language: string;
  script: string;
  country: string;
  /** Several are joined by `_`. */
  variant: string;
  /** By their one-letter key, in lower case. */
  extensions: Map<string, string>;
}

export interface TagFailure {
  readonly message: string;
  readonly index: int;
}

export const LANGUAGE = /^[a-z]{2,8}$/i;
export const SCRIPT = /^[a-z]{4}$/i;
export const REGION = /^(?:[a-z]{2}|\d{3})$/i;
export const VARIANT = /^(?:[a-z\d]{5,8}|\d[a-z\d]{3})$/i;
export const EXTENSION_SUBTAG = /^[a-z\d]{2,8}$/i;
export const PRIVATE_SUBTAG = /^[a-z\d]{1,8}$/i;
export const UNICODE_KEY = /^[a-z\d]{2}$/i;
export const UNICODE_SUBTAG = /^[a-z\d]{3,8}$/i;

/** The grandfathered tags, each with its replacement. */
const LEGACY_TAGS = `art-lojban=jbo cel-gaulish=xtg-x-cel-gaulish en-GB-oed=en-GB-x-oed i-ami=ami i-bnn=bnn
  i-default=en-x-i-default i-enochian=und-x-i-enochian i-hak=hak i-klingon=tlh i-lux=lb i-mingo=see-x-i-mingo
  i-navajo=nv i-pwn=pwn i-tao=tao i-tay=tay i-tsu=tsu no-bok=nb no-nyn=nn sgn-BE-FR=sfb sgn-BE-NL=vgt sgn-CH-DE=sgg
  zh-guoyu=cmn zh-hakka=hak zh-min=nan-x-zh-min zh-min-nan=nan zh-xiang=hsn`;

export function legacyTag(tag: string): [written: string, replacement: string] | undefined {
  const entry = LEGACY_TAGS.split(/\s+/).find((pair) => pair.toLowerCase().startsWith(`${tag.toLowerCase()}=`));
  return entry?.split("=") as [string, string] | undefined;
}

export function emptyParts(): LocaleParts {
  return { language: "", script: "", country: "", variant: "", extensions: new Map() };
}

/** Reads as much of a tag as is well formed. */
export function parseTag(tag: string): [LocaleParts, TagFailure | undefined] {
  const subtags = (legacyTag(tag)?.[1] ?? tag).split("-");
  const parts = emptyParts();
  let next = 0;
  const take = (shape: RegExp, most = Infinity): string[] => {
    const start = next;
    while (next < subtags.length && next - start < most && shape.test(subtags[next])) next++;
    return subtags.slice(start, next);
  };
  const failure = (message: string, at: int): TagFailure => ({
    message,
    index: subtags.slice(0, at).join("").length + at,
  });
  const [language] = take(LANGUAGE, 1);
  if (language !== undefined) {
    const [extended] = language.length <= 3 ? take(/^[a-z]{3}$/i, 3) : [];
    parts.language = extended ?? (language === "und" ? "" : language);
    parts.script = take(SCRIPT, 1).join("");
    parts.country = take(REGION, 1).join("");
    parts.variant = take(VARIANT).join("_");
    for (let key; (key = take(/^[a-wyz]$/i, 1)[0]);) {
      const value = take(EXTENSION_SUBTAG).join("-");
      if (value === "") return [parts, failure(`Incomplete extension '${key}'`, next - 1)];
      if (!parts.extensions.has(key.toLowerCase())) parts.extensions.set(key.toLowerCase(), value);
    }
  }
  if (take(/^x$/i, 1).length > 0) {
    const value = take(PRIVATE_SUBTAG).join("-");
    if (value === "") return [parts, failure("Incomplete privateuse", next - 1)];
    parts.extensions.set("x", value);
  }
  if (next === subtags.length) return [parts, undefined];
  return [parts, failure(subtags[next] === "" ? "Empty subtag" : `Invalid subtag: ${subtags[next]}`, next)];
}

/** Moves what follows `lvariant` in the private use extension to the variant, and puts the extensions in order. */
export function canonicalParts(parts: LocaleParts): LocaleParts {
  const [, privateUse, privateVariant] =
    /^(.*?)(?:(?:^|-)lvariant-(.+))?$/i.exec(parts.extensions.get("x") ?? "") ?? [];
  const extensions = new Map<string, string>();
  for (const key of [...parts.extensions.keys()].filter((other) => other !== "x").sort()) {
    const value = (parts.extensions.get(key) ?? "").toLowerCase();
    extensions.set(key, key === "u" ? unicodeExtensionText(parseUnicodeExtension(value)) : value);
  }
  if (privateUse) extensions.set("x", privateUse.toLowerCase());
  const variant = [parts.variant, privateVariant?.replaceAll("-", "_")].filter(Boolean).join("_");
  return { ...parts, variant, extensions };
}

export function tagOf({ language, script, country, variant, extensions }: LocaleParts): string {
  if (language === "no" && country === "NO" && variant === "NY") [language, variant] = ["nn", ""];
  const variants = variant.split("_");
  const regular = takeWhile(variants, VARIANT);
  const irregular = takeWhile(variants.slice(regular.length), PRIVATE_SUBTAG);
  const subtags = [SCRIPT.test(script) ? script : "", REGION.test(country) ? country : "", ...regular].filter(Boolean);
  for (const [key, value] of extensions) if (key !== "x") subtags.push(key, value);
  const privateUse = [extensions.get("x"), irregular.length > 0 && "lvariant", ...irregular].filter(Boolean).join("-");
  if (LANGUAGE.test(language)) subtags.unshift(language);
  else if (subtags.length > 0 || privateUse === "") subtags.unshift("und");
  if (privateUse !== "") subtags.push("x", privateUse);
  return subtags.join("-");
}

function takeWhile(subtags: string[], shape: RegExp): string[] {
  const end = subtags.findIndex((subtag) => !shape.test(subtag));
  return end < 0 ? subtags : subtags.slice(0, end);
}

export interface UnicodeExtension {
  readonly attributes: Set<string>;
  readonly keywords: Map<string, string>;
}

export function parseUnicodeExtension(value = ""): UnicodeExtension {
  const [attributes, ...keywords] = `-${value.toLowerCase()}`.split(/-(?=\w\w(?:-|$))/);
  return {
    attributes: new Set(attributes.split("-").filter(Boolean)),
    // Of a repeated key, the first counts.
    keywords: new Map(keywords.reverse().map((keyword) => [keyword.slice(0, 2), keyword.slice(3)])),
  };
}

export function unicodeExtensionText({ attributes, keywords }: UnicodeExtension): string {
  const pairs = [...keywords.keys()].sort().flatMap((key) => [key, keywords.get(key)]);
  return [...[...attributes].sort(), ...pairs].filter(Boolean).join("-");
}

// Java changes the case of ASCII letters only.
export function asciiLower(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function asciiUpper(text: string): string {
  return text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function asciiTitle(text: string): string {
  return asciiUpper(text.slice(0, 1)) + asciiLower(text.slice(1));
}

/** The case that RFC 5646 §2.1.1 recommends, but that variants keep theirs. */
export function foldTagCase(tag: string): string {
  let section: "main" | "extension" | "private" | "variant" = "main";
  const fold = (subtag: string, i: int): string => {
    const lower = subtag.toLowerCase();
    if (section === "variant" || (section === "main" && i > 0 && VARIANT.test(subtag))) return subtag;
    if (section === "main" && i > 0 && REGION.test(subtag)) return subtag.toUpperCase();
    if (section === "main" && i > 0 && SCRIPT.test(subtag)) return asciiTitle(subtag);
    if (section === "private") section = lower === "lvariant" ? "variant" : section;
    else if (lower.length === 1) section = lower === "x" ? "private" : "extension";
    return lower;
  };
  return legacyTag(tag)?.[0] ?? tag.split("-").map(fold).join("-");
}

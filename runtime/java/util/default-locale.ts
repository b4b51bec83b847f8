// Kept apart from `Locale`, so that `String.format` and `toUpperCase` follow the default without loading that class.
import { hostProperties } from "../../host/index.ts";
import type { Locale } from "./Locale.ts";

export type LocaleUse = "general" | "display" | "format";

/** The defaults that the program has set or asked for. */
export const defaultLocales: Partial<Record<LocaleUse, Locale>> = {};
const intlTags = new Map<string, string | undefined>();
let hostTags: Record<LocaleUse, string> | undefined;

/** The language tag of a default locale. */
export function defaultTag(use: LocaleUse): string {
  return defaultLocales[use]?.toLanguageTag() ?? (hostTags ??= readHostTags())[use];
}

function readHostTags(): Record<LocaleUse, string> {
  const properties = hostProperties();
  const tagOf = (suffix: string): string | undefined =>
    properties[`user.language${suffix}`] &&
    [properties[`user.language${suffix}`], properties[`user.country${suffix}`]].filter(Boolean).join("-");
  const general = tagOf("") ?? "en-US";
  return { general, display: general, format: tagOf(".format") ?? general };
}

/** The tag that `Intl` may be given, or undefined where it would use the host's data and Java uses the root's. */
export function intlTag(tag: string): string | undefined {
  if (!intlTags.has(tag)) intlTags.set(tag, lookUp(tag));
  return intlTags.get(tag);
}

function lookUp(tag: string): string | undefined {
  const known = tag.replace(/-x-.*/, "");
  try {
    return Intl.NumberFormat.supportedLocalesOf(known, { localeMatcher: "lookup" })[0];
  } catch {
    // Java allows subtags that `Intl` refuses.
    return known.includes("-") ? intlTag(known.slice(0, known.lastIndexOf("-"))) : undefined;
  }
}

/** The tag of a language whose case mappings are its own, or undefined. */
function specialCasing(tag: string): string | undefined {
  return tag !== "en-US" && /^(?:tr|az|lt)\b/.test(tag) ? tag.slice(0, 2) : undefined;
}

export function upperCaseIn(text: string, tag: string): string {
  const language = specialCasing(tag);
  return language === undefined ? text.toUpperCase() : text.toLocaleUpperCase(language);
}

export function lowerCaseIn(text: string, tag: string): string {
  const language = specialCasing(tag);
  return language === undefined ? text.toLowerCase() : text.toLocaleLowerCase(language);
}

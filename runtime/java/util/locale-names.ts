import { intlTag } from "./default-locale.ts";
import { LANGUAGE, type LocaleParts, parseUnicodeExtension, REGION } from "./language-tags.ts";

const SHAPES = { language: LANGUAGE, region: REGION, script: /./, currency: /./ };

/** The name of a code in the language of `tag`, or the code itself. */
export function displayName(type: keyof typeof SHAPES, code: string, tag: string): string {
  if (!SHAPES[type].test(code)) return code;
  try {
    return new Intl.DisplayNames(intlTag(tag) ?? "en", { type, fallback: "none" }).of(code) ?? code;
  } catch {
    return code;
  }
}

/** Such as `English (United States)`. */
export function localeName(parts: LocaleParts, tag: string): string {
  const { attributes, keywords } = parseUnicodeExtension(parts.extensions.get("u"));
  const [main = "", ...qualifiers] = [
    displayName("language", parts.language, tag),
    displayName("script", parts.script, tag),
    displayName("region", parts.country, tag),
    ...parts.variant.split("_"),
    ...attributes,
    ...[...keywords].reverse().map(([key, type]) => `${key}: ${type}`),
  ].filter(Boolean);
  if (qualifiers.length === 0) return main;
  // The separator is read off a sample that has two qualifiers.
  const sample = new Intl.DisplayNames(intlTag(tag) ?? "en", { type: "language", languageDisplay: "standard" });
  const separator = /[,，、،]\s*/.exec(sample.of("fr-Cyrl-FR") ?? "")?.[0] ?? ", ";
  return `${main} (${qualifiers.join(separator)})`;
}

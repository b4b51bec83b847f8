import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { IllformedLocaleException } from "./IllformedLocaleException.ts";
import {
  canonicalParts,
  emptyParts,
  EXTENSION_SUBTAG,
  LANGUAGE,
  type LocaleParts,
  parseTag,
  parseUnicodeExtension,
  PRIVATE_SUBTAG,
  REGION,
  SCRIPT,
  UNICODE_KEY,
  UNICODE_SUBTAG,
  type UnicodeExtension,
  unicodeExtensionText,
  VARIANT,
} from "./language-tags.ts";
import { Locale } from "./Locale.ts";

export class LocaleBuilder extends JavaObject {
  private parts: LocaleParts = emptyParts();

  setLocale(locale: Locale): LocaleBuilder {
    let { language, variant } = locale.$parts;
    const { script, country, extensions } = locale.$parts;
    // These three old locales have variants that no tag can hold.
    const key = [language, country, variant].join("_");
    if (key === "no_NO_NY") language = "nn";
    if (["no_NO_NY", "ja_JP_JP", "th_TH_TH"].includes(key)) variant = "";
    this.parts = new LocaleBuilder()
      .setLanguage(language)
      .setScript(script)
      .setRegion(country)
      .setVariant(variant).parts;
    this.parts.extensions = new Map(extensions);
    return this;
  }

  setLanguageTag(tag: string): LocaleBuilder {
    const [parts, failure] = parseTag(nonNull(tag));
    if (failure !== undefined) throw new IllformedLocaleException(failure.message, failure.index);
    this.parts = parts;
    return this;
  }

  setLanguage(language: string | null): LocaleBuilder {
    this.parts.language = checked(language, LANGUAGE, "language");
    return this;
  }

  setScript(script: string | null): LocaleBuilder {
    this.parts.script = checked(script, SCRIPT, "script");
    return this;
  }

  setRegion(region: string | null): LocaleBuilder {
    this.parts.country = checked(region, REGION, "region");
    return this;
  }

  setVariant(variant: string | null): LocaleBuilder {
    this.parts.variant = variant ? checkedSubtags(variant, VARIANT, () => `variant: ${variant}`).join("_") : "";
    return this;
  }

  setExtension(key: char, value: string | null): LocaleBuilder {
    const letter = String.fromCharCode(key);
    if (!/[a-z]/i.test(letter)) throw new IllformedLocaleException(`Ill-formed extension key: ${letter}`, 0);
    const shape = /x/i.test(letter) ? PRIVATE_SUBTAG : EXTENSION_SUBTAG;
    if (value)
      this.parts.extensions.set(
        letter.toLowerCase(),
        checkedSubtags(value, shape, (subtag) => `extension value: ${subtag}`).join("-"),
      );
    else this.parts.extensions.delete(letter.toLowerCase());
    return this;
  }

  setUnicodeLocaleKeyword(key: string, type: string | null): LocaleBuilder {
    if (!UNICODE_KEY.test(nonNull(key)))
      throw new IllformedLocaleException(`Ill-formed Unicode locale keyword key: ${key}`, 0);
    const subtags = type ? checkedSubtags(type, UNICODE_SUBTAG, () => `Unicode locale keyword type: ${type}`) : [];
    return this.changeUnicodeExtension(({ keywords }) =>
      type === null ? keywords.delete(key.toLowerCase()) : keywords.set(key.toLowerCase(), subtags.join("-")),
    );
  }

  addUnicodeLocaleAttribute(attribute: string): LocaleBuilder {
    return this.changeUnicodeExtension(({ attributes }) => attributes.add(checkedAttribute(attribute)));
  }

  removeUnicodeLocaleAttribute(attribute: string): LocaleBuilder {
    return this.changeUnicodeExtension(({ attributes }) => attributes.delete(checkedAttribute(attribute)));
  }

  clear(): LocaleBuilder {
    this.parts = emptyParts();
    return this;
  }

  clearExtensions(): LocaleBuilder {
    this.parts.extensions.clear();
    return this;
  }

  build(): Locale {
    return Locale.$from(canonicalParts(this.parts));
  }

  private changeUnicodeExtension(change: (extension: UnicodeExtension) => void): LocaleBuilder {
    const extension = parseUnicodeExtension(this.parts.extensions.get("u"));
    change(extension);
    return this.setExtension(Locale.UNICODE_LOCALE_EXTENSION, unicodeExtensionText(extension));
  }
}
defineClass(LocaleBuilder, "java.util.Locale$Builder");

function checked(subtag: string | null, shape: RegExp, kind: string): string {
  if (subtag && !shape.test(subtag)) throw new IllformedLocaleException(`Ill-formed ${kind}: ${subtag}`, 0);
  return subtag ?? "";
}

function checkedSubtags(text: string, shape: RegExp, describe: (subtag: string) => string): string[] {
  const subtags = text.split(/[-_]/);
  const bad = subtags.findIndex((subtag) => !shape.test(subtag));
  if (bad < 0) return subtags;
  throw new IllformedLocaleException(
    `Ill-formed ${describe(subtags[bad])}`,
    subtags.slice(0, bad).join("").length + bad,
  );
}

function checkedAttribute(attribute: string): string {
  if (UNICODE_SUBTAG.test(nonNull(attribute))) return attribute.toLowerCase();
  throw new IllformedLocaleException(`Ill-formed Unicode locale attribute: ${attribute}`, 0);
}

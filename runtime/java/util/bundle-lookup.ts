/** The names under which `ResourceBundle.getBundle` looks, by the Javadoc of `ResourceBundle.Control`. */
import { Locale } from "./Locale.ts";
import { LocaleBuilder } from "./LocaleBuilder.ts";

export interface Candidate {
  /** What follows the base name: `_de_CH`, or nothing for the root. */
  readonly suffix: string;
  readonly locale: () => Locale;
}

const CHINESE_SCRIPTS: Readonly<Record<string, string>> = {
  CN: "Hans",
  SG: "Hans",
  HK: "Hant",
  MO: "Hant",
  TW: "Hant",
};
const CHINESE_COUNTRIES: Readonly<Record<string, string>> = { Hans: "CN", Hant: "TW" };

/** The most specific first, and the root last. */
export function candidatesOf(locale: Locale): Candidate[] {
  const language = locale.getLanguage();
  const isChinese = language === "zh";
  const script = locale.getScript() || (isChinese && CHINESE_SCRIPTS[locale.getCountry()]) || "";
  const variants = locale
    .getVariant()
    .split("_")
    .map((_, index, parts) => parts.slice(0, parts.length - index).join("_"))
    .filter(Boolean);
  const narrowing = (written: string, country: string): Candidate[] => [
    ...variants.map((variant) => candidate(language, written, country, variant)),
    ...(country === "" ? [] : [candidate(language, written, country, "")]),
    ...(language + written === "" ? [] : [candidate(language, written, "", "")]),
  ];
  return [
    ...(script === "" ? [] : narrowing(script, locale.getCountry())),
    ...narrowing("", locale.getCountry() || (isChinese && CHINESE_COUNTRIES[script]) || ""),
    candidate("", "", "", ""),
  ];
}

function candidate(language: string, script: string, country: string, variant: string): Candidate {
  const parts = script === "" ? [language, country, variant] : [language, script, country, variant];
  return {
    suffix: `_${parts.join("_")}`.replace(/_+$/, ""),
    locale: () =>
      script === ""
        ? Locale.of(language, country, variant)
        : new LocaleBuilder()
            .setLocale(Locale.of(language, country, variant))
            .setScript(script)
            .build(),
  };
}

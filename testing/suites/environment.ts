/** Settings that hold for the length of a test, and conditions on those around it. */
import { Locale, LocaleCategory, Pattern, System, TimeZone } from "../../runtime/index.ts";
import { misconfigured } from "./failures.ts";

export interface Environment {
  /** Returns the function that restores what was there. */
  enter(): () => void;
  /** On a class, it also holds for the hooks that run once. */
  readonly coversClass?: boolean;
}

function withLocale(locale: () => Locale): Environment {
  return {
    enter() {
      const categories = LocaleCategory.values().map((category) => [category, Locale.getDefault(category)] as const);
      const before = Locale.getDefault();
      Locale.setDefault(locale());
      return () => {
        Locale.setDefault(before);
        for (const [category, own] of categories) Locale.setDefault_Category_Locale(category, own);
      };
    },
  };
}

export const defaultLocale = (language: string, country?: string, variant?: string): Environment =>
  withLocale(() => Locale.of(language, country, variant));

export const defaultLanguageTag = (tag: string): Environment => withLocale(() => Locale.forLanguageTag(tag));

export function defaultTimeZone(id: string): Environment {
  return {
    enter() {
      const [before, zone] = [TimeZone.getDefault(), TimeZone.getTimeZone(id)];
      if (zone.getID() === "GMT" && id !== "GMT") throw misconfigured(`There is no time zone ${id}.`);
      TimeZone.setDefault(zone);
      return () => TimeZone.setDefault(before);
    },
  };
}

/** Without a value, the property is cleared. */
export function systemProperty(key: string, value: string | null = null): Environment {
  const set = (to: string | null): string | null =>
    to === null ? System.clearProperty(key) : System.setProperty(key, to);
  return {
    coversClass: true,
    enter() {
      const before = set(value);
      return () => void set(before);
    },
  };
}

const matches = (value: string | null, pattern: string): boolean => value !== null && Pattern.matches(pattern, value);

export const hasSystemProperty = (name: string, pattern: string) => (): boolean =>
  matches(System.getProperty(name), pattern);

export const hasEnvironmentVariable = (name: string, pattern: string) => (): boolean =>
  matches(System.getenv(name), pattern);

const SYSTEMS = ["AIX", "FREEBSD", "LINUX", "MAC", "OPENBSD", "SOLARIS", "WINDOWS"];

/** An empty list allows any. */
export const onOs = (systems: readonly string[], architectures: readonly string[]) => (): boolean => {
  const property = (key: string): string => System.getProperty(key)?.toUpperCase() ?? "";
  const name = property("os.name").replace("SUNOS", "SOLARIS");
  const system = SYSTEMS.find((each) => name.includes(each)) ?? "OTHER";
  const allows = (names: readonly string[], own: string): boolean =>
    names.length === 0 || names.some((each) => each.toUpperCase() === own);
  return allows(systems, system) && allows(architectures, property("os.arch"));
};

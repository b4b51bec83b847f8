import type { int } from "../../../core/primitives.ts";
import type { Locale } from "../../util/Locale.ts";
import { DateTimeException } from "../DateTimeException.ts";
import type { Element, Parsing } from "./contexts.ts";

const SPACE = /^\p{Zs}$/u;

export function sequence(elements: readonly Element[], isOptional: boolean): Element {
  const inner = elements.map((element) => element.description).join("");
  return {
    description: isOptional ? `[${inner}]` : `(${inner})`,
    print(printing) {
      let text: string | null = "";
      printing.optionalDepth += Number(isOptional);
      for (let i = 0; i < elements.length && text !== null; i++) {
        const part = elements[i].print(printing);
        text = part === null ? null : text + part;
      }
      printing.optionalDepth -= Number(isOptional);
      return text ?? "";
    },
    parse(parsing, start) {
      const before = parsing.parsed;
      if (isOptional) parsing.parsed = before.copy();
      let position = start;
      for (let i = 0; i < elements.length && position >= 0; i++) position = elements[i].parse(parsing, position);
      if (position >= 0 || !isOptional) return position;
      parsing.parsed = before;
      return start;
    },
  };
}

export function literal(text: string): Element {
  const isSpace = SPACE.test(text);
  return {
    description: text === "'" ? "''" : `'${text.replaceAll("'", "''")}'`,
    print: () => text,
    parse(parsing, position) {
      const matches =
        parsing.isAt(text, position) || (isSpace && !parsing.isStrict && SPACE.test(parsing.text.charAt(position)));
      return matches ? position + text.length : ~position;
    },
  };
}

/** Prints and reads nothing, but acts on the state of the parse. */
export function parseAction(description: string, act: (parsing: Parsing) => void): Element {
  return {
    description,
    print: () => "",
    parse(parsing, position) {
      act(parsing);
      return position;
    },
  };
}

export function paddedElement(element: Element, width: int, pad: string): Element {
  return {
    description: `Pad(${element.description},${width}${pad === " " ? "" : `,'${pad}'`})`,
    print(printing) {
      const text = element.print(printing);
      if (text !== null && text.length > width)
        throw new DateTimeException(
          `Cannot print as output of ${text.length} characters exceeds pad width of ${width}`,
        );
      return text?.padStart(width, pad) ?? null;
    },
    parse(parsing, position) {
      const { text, isStrict } = parsing;
      if (position === text.length || (isStrict && position + width > text.length)) return ~position;
      const end = Math.min(position + width, text.length);
      let start = position;
      while (start < end && parsing.isAt(pad, start)) start++;
      parsing.text = text.slice(0, end);
      const result = element.parse(parsing, start);
      parsing.text = text;
      // The JVM reports this sum as the position.
      return result !== end && isStrict ? ~(position + start) : result;
    },
  };
}

/** Stands for the element that the locale calls for. */
export function byLocale(description: string, make: (locale: Locale) => Element): Element {
  let last: { locale: Locale; element: Element } | undefined;
  const elementFor = (locale: Locale): Element =>
    (last?.locale === locale ? last : (last = { locale, element: make(locale) })).element;
  return {
    description,
    print: (printing) => elementFor(printing.locale).print(printing),
    parse: (parsing, position) => elementFor(parsing.locale).parse(parsing, position),
  };
}

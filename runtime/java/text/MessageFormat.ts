import { arrayOf } from "../../core/arrays.ts";
import { cast } from "../../core/casts.ts";
import { arrayType } from "../../core/class-objects.ts";
import { defineClass } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { JavaNumber } from "../lang/Number.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { JavaObject } from "../lang/Object.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { JavaDate } from "../util/Date.ts";
import { formatLocale, type Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { ChoiceFormat } from "./ChoiceFormat.ts";
import { DateFormat } from "./DateFormat.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { Format, FormatField } from "./Format.ts";
import { MarkedText } from "./marked-text.ts";
import { subformatOf, subformatText } from "./message-subformats.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";

const MAX_ARGUMENTS = 10_000;

/** One `{...}`, with the fixed text before it. */
interface Element {
  readonly before: string;
  readonly index: int;
  format: Format | null;
}

export class MessageFormat extends Format {
  private $locale: Locale;
  private $elements: Element[] = [];
  /** The fixed text after the last element. */
  private $tail: string = "";

  constructor(pattern: string, locale: Locale = formatLocale()) {
    super();
    this.$locale = locale;
    this.$apply(pattern);
  }

  static format(pattern: string, ...args: unknown[]): string {
    return MessageFormat.format_String_ObjectArray(pattern, args);
  }

  static format_String_ObjectArray(pattern: string, args: unknown[] | null): string {
    return new MessageFormat(pattern).format(args);
  }

  getLocale(): Locale {
    return this.$locale;
  }

  setLocale(locale: Locale): void {
    this.$locale = locale;
  }

  applyPattern(pattern: string): void {
    this.$apply(pattern);
  }

  toPattern(): string {
    const quoted = (text: string): string => text.replaceAll("'", "''").replace(/\{(?:\{|'')*/g, "'$&'");
    const elements = this.$elements.map(
      ({ before, index, format }) => `${quoted(before)}{${index}${subformatText(format, this.$locale)}}`,
    );
    return elements.join("") + quoted(this.$tail);
  }

  getFormats(): Format[] {
    return arrayOf<Format>(
      Format,
      this.$elements.map(({ format }) => format as Format),
    );
  }

  getFormatsByArgumentIndex(): Format[] {
    const formats = this.$slots<Format>();
    for (const { index, format } of this.$elements) formats[index] = format as Format;
    return arrayOf<Format>(Format, formats);
  }

  setFormat(position: int, format: Format | null): void {
    if (position >>> 0 >= this.$elements.length) throw new ArrayIndexOutOfBoundsException(position);
    this.$elements[position].format = format;
  }

  setFormats(formats: (Format | null)[]): void {
    this.$elements.slice(0, formats.length).forEach((element, i) => (element.format = formats[i]));
  }

  setFormatByArgumentIndex(index: int, format: Format | null): void {
    for (const element of this.$elements) if (element.index === index) element.format = format;
  }

  setFormatsByArgumentIndex(formats: (Format | null)[]): void {
    for (const element of this.$elements) if (element.index < formats.length) element.format = formats[element.index];
  }

  format_ObjectArray_StringBuffer_FieldPosition(
    args: unknown[] | null,
    result: StringBuffer,
    position: FieldPosition | null,
  ): StringBuffer {
    const marked = this.$markArguments(args, false);
    const isAsked = position?.getFieldAttribute() === MessageFormatField.ARGUMENT && marked.spans.length > 0;
    return isAsked ? marked.appendTo(result, position) : result.append(marked.text);
  }

  format_Object_StringBuffer_FieldPosition(args: unknown, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.format_ObjectArray_StringBuffer_FieldPosition(
      cast<unknown[]>(args, arrayType(JavaObject)),
      result,
      position,
    );
  }

  override $markFields(args: unknown): MarkedText {
    return this.$markArguments(cast<unknown[]>(args, arrayType(JavaObject)), true);
  }

  parse(source: string): unknown[] {
    const position = new ParsePosition(0);
    const values = this.parse_String_ParsePosition(source, position);
    if (position.getIndex() === 0) throw new ParseException("MessageFormat parse error!", position.getErrorIndex());
    return values as unknown[];
  }

  parse_String_ParsePosition(source: string | null, position: ParsePosition): unknown[] | null {
    if (source === null) return [];
    const values = this.$slots<unknown>();
    const cursor = new ParsePosition(position.getIndex());
    const fail = (index: int): null => (position.setErrorIndex(index), null);
    for (const [i, { before, index, format }] of this.$elements.entries()) {
      if (!source.startsWith(before, cursor.getIndex())) return fail(cursor.getIndex());
      const start = cursor.getIndex() + before.length;
      cursor.setIndex(start);
      if (format !== null) {
        values[index] = format.parseObject_String_ParsePosition(source, cursor);
        if (cursor.getIndex() === start) return fail(start);
        continue;
      }
      const following = this.$elements[i + 1]?.before ?? this.$tail;
      const end = following === "" ? source.length : source.indexOf(following, start);
      if (end < 0) return fail(start);
      // That is how a missing argument is formatted.
      if (source.slice(start, end) !== `{${index}}`) values[index] = source.slice(start, end);
      cursor.setIndex(end);
    }
    if (!source.startsWith(this.$tail, cursor.getIndex())) return fail(cursor.getIndex());
    position.setIndex(cursor.getIndex() + this.$tail.length);
    return values;
  }

  parseObject_String_ParsePosition(source: string, position: ParsePosition): unknown {
    return this.parse_String_ParsePosition(source, position);
  }

  override clone(): unknown {
    const copy = super.clone() as MessageFormat;
    copy.$elements = this.$elements.map((element) => ({
      ...element,
      format: (element.format?.clone() ?? null) as Format | null,
    }));
    return copy;
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof MessageFormat) || other.constructor !== this.constructor) return false;
    const parts = ({ $elements, $tail, $locale }: MessageFormat): unknown[] => [
      $tail,
      $locale,
      ...$elements.flatMap(({ before, index, format }) => [before, `${index}`, format]),
    ];
    const [mine, theirs] = [parts(this), parts(other)];
    return mine.length === theirs.length && mine.every((part, i) => Objects.equals(part, theirs[i]));
  }

  override hashCode(): int {
    return stringHashCode(this.$elements.map(({ before }) => before).join("") + this.$tail);
  }

  override toString(): string {
    const locale = this.$locale === null ? "null" : `"${this.$locale.getDisplayName()}"`;
    return `MessageFormat [locale: ${locale}, pattern: "${this.toPattern()}"]\n`;
  }

  /** A null for each argument that the pattern can use. */
  private $slots<T>(): T[] {
    return Array.from({ length: Math.max(-1, ...this.$elements.map(({ index }) => index)) + 1 }, () => null as T);
  }

  private $markArguments(args: unknown[] | null, marksSubfields: boolean): MarkedText {
    const out = new MarkedText();
    for (const [i, { before, index, format }] of this.$elements.entries()) {
      const start = out.add(before).text.length;
      if (args === null || index >= args.length) {
        out.add(`{${index}}`);
        continue;
      }
      const value = args[index];
      const used = value === null ? null : (format ?? this.$formatFor(value));
      const text = used === null ? stringOf(value) : used.format(value);
      if (used instanceof ChoiceFormat && text.includes("{"))
        out.addAll(new MessageFormat(text, this.$locale).$markArguments(args, marksSubfields), marksSubfields);
      else if (marksSubfields && used !== null) out.addAll(used.$markFields(value), true);
      else out.add(text);
      // A `FieldPosition` learns only of the first element.
      if (marksSubfields || i === 0) out.mark(start, MessageFormatField.ARGUMENT, -1, Integer.valueOf(index));
    }
    return out.add(this.$tail);
  }

  private $formatFor(value: unknown): Format | null {
    if (value instanceof JavaNumber) return NumberFormat.getInstance(this.$locale);
    return value instanceof JavaDate
      ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, this.$locale)
      : null;
  }

  private $apply(pattern: string): void {
    const elements: Element[] = [];
    let [text, isQuoted] = ["", false];
    for (let i = 0; i < pattern.length; i++) {
      const c = pattern[i];
      if (c === "'" && pattern[i + 1] !== "'") {
        isQuoted = !isQuoted;
      } else if (c !== "{" || isQuoted) {
        if (c === "'") i++;
        text += c;
      } else {
        const [fields, end] = readElement(pattern, i + 1);
        if (fields === undefined) break;
        const [index, type = "", style = ""] = fields;
        elements.push({
          before: text,
          index: argumentIndex(index),
          format: type === "" ? null : subformatOf(type, style, this.$locale),
        });
        [text, i] = ["", end];
      }
    }
    [this.$elements, this.$tail] = [elements, text];
  }
}
defineClass(MessageFormat, "java.text.MessageFormat");

export class MessageFormatField extends FormatField {
  static readonly ARGUMENT: MessageFormatField = new MessageFormatField("message argument field");
}
defineClass(MessageFormatField, "java.text.MessageFormat$Field");

/** The index, type and style, and where the element closes. The JVM drops an element that ends inside inner braces. */
function readElement(pattern: string, start: int): [fields: string[] | undefined, end: int] {
  const fields = [""];
  let [depth, isQuoted] = [0, false];
  for (let i = start; i < pattern.length; i++) {
    const c = pattern[i];
    if (c === "'") isQuoted = !isQuoted;
    if (!isQuoted && c === "{") depth++;
    if (!isQuoted && c === "}" && depth-- === 0) return [fields, i];
    if (!isQuoted && c === "," && fields.length < 3) fields.push("");
    else if (c !== " " || fields.length !== 2 || fields[1] !== "") fields[fields.length - 1] += c;
  }
  if (depth === 0) throw new IllegalArgumentException("Unmatched braces in the pattern.");
  return [undefined, pattern.length];
}

function argumentIndex(text: string): int {
  let index: int;
  try {
    index = Integer.parseInt(text);
  } catch (thrown) {
    if (!(thrown instanceof NumberFormatException)) throw thrown;
    throw new IllegalArgumentException(`can't parse argument number: ${text}`, thrown);
  }
  if (index < 0) throw new IllegalArgumentException(`negative argument number: ${index}`);
  if (index >= MAX_ARGUMENTS)
    throw new IllegalArgumentException(`${index} exceeds the ArgumentIndex implementation limit`);
  return index;
}

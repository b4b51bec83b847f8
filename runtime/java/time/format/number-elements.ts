import type { int, long } from "../../../core/primitives.ts";
import { DateTimeException } from "../DateTimeException.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { WeekFields } from "../temporal/WeekFields.ts";
import type { Element, Parsing } from "./contexts.ts";
import type { DecimalStyle } from "./DecimalStyle.ts";
import { SignStyle } from "./SignStyle.ts";
import { byLocale } from "./structure-elements.ts";

export const MAX_WIDTH = 19;
const MAX_LENIENT_WIDTH = 9;
const NANOS_PER_SECOND = 1_000_000_000n;

/** Where a number stands among numbers that have nothing between them. */
export interface Adjacency {
  /** The digits that it must leave for those that follow. */
  readonly reserved: int;
  /** Whether its widths hold in lenient parsing too. */
  readonly isFixed: boolean;
}

/** A number, which becomes an element once its neighbours are known. */
export interface Numeric {
  /** 0 unless it is always that many digits without a sign. */
  readonly fixedWidth: int;
  place(adjacency: Adjacency): Element;
}

export interface NumberShape {
  readonly min: int;
  readonly max: int;
  readonly sign: SignStyle;
  /** For a reduced value, the first of the values that `min` digits stand for. */
  readonly base?: int;
}

export const ALONE: Adjacency = { reserved: 0, isFixed: false };

/** Adjacent value parsing, as the Javadoc of `appendValue` describes it. */
export function placeNumbers(items: readonly (Element | Numeric)[]): Element[] {
  const widthAt = (index: int): int => (index < items.length && "place" in items[index] ? items[index].fixedWidth : -1);
  return items.map((item, i) => {
    if (!("place" in item)) return item;
    if (item.fixedWidth > 0 && i > 0 && widthAt(i - 1) >= 0) return item.place({ reserved: 0, isFixed: true });
    let [next, reserved] = [i + 1, 0];
    while (widthAt(next) > 0) reserved += widthAt(next++);
    return item.place(
      widthAt(next) === 0 ? { reserved: 0, isFixed: true } : { reserved, isFixed: reserved > 0 && item.fixedWidth > 0 },
    );
  });
}

export function fixedWidthOf({ min, max, sign }: NumberShape): int {
  return min === max && sign === SignStyle.NOT_NEGATIVE ? min : 0;
}

export function numeric(
  field: TemporalField,
  shape: NumberShape,
  description: string = describe(field, shape),
): Numeric {
  return {
    fixedWidth: fixedWidthOf(shape),
    place: (adjacency) => ({
      description,
      print(printing) {
        const value = printing.value(field);
        return value === null ? null : printNumber(field, value, shape, printing.style);
      },
      parse: (parsing, position) => parseNumber(field, shape, adjacency, parsing, position),
    }),
  };
}

function describe(field: TemporalField, shape: NumberShape): string {
  const { min, max, sign } = shape;
  if (min === 1 && max === MAX_WIDTH && sign === SignStyle.NORMAL) return `Value(${field.toString()})`;
  return `Value(${field.toString()},${fixedWidthOf(shape) || `${min},${max},${sign.name()}`})`;
}

function printNumber(
  field: TemporalField,
  whole: long,
  { min, max, sign, base }: NumberShape,
  style: DecimalStyle,
): string {
  let value = whole;
  if (base !== undefined)
    value = (whole < 0n ? -whole : whole) % 10n ** BigInt(whole >= base && whole < base + 10 ** min ? min : max);
  const digits = `${value < 0n ? -value : value}`;
  const refuse = (reason: string): DateTimeException =>
    new DateTimeException(`Field ${field.toString()} cannot be printed as the value ${value} ${reason}`);
  if (digits.length > max) throw refuse(`exceeds the maximum print width of ${max}`);
  let prefix = "";
  if (value < 0n) {
    if (sign === SignStyle.NOT_NEGATIVE) throw refuse("cannot be negative according to the SignStyle");
    if (sign !== SignStyle.NEVER) prefix = style.$symbols[2];
  } else if (sign === SignStyle.ALWAYS || (sign === SignStyle.EXCEEDS_PAD && digits.length > min)) {
    prefix = style.$symbols[1];
  }
  return prefix + style.$localize(digits.padStart(min, "0"));
}

function acceptsSign({ min, max, sign }: NumberShape, isNegative: boolean, isStrict: boolean): boolean {
  if (sign === SignStyle.ALWAYS || sign === SignStyle.EXCEEDS_PAD) return true;
  return sign === SignStyle.NORMAL ? isNegative || !isStrict : !isStrict && min !== max;
}

function parseNumber(
  field: TemporalField,
  shape: NumberShape,
  { reserved, isFixed }: Adjacency,
  parsing: Parsing,
  position: int,
): int {
  const { text, style, isStrict } = parsing;
  const { sign, base } = shape;
  const isNegative = text[position] === style.$symbols[2];
  const isSigned = isNegative || text[position] === style.$symbols[1];
  if (isSigned ? !acceptsSign(shape, isNegative, isStrict) : isStrict && sign === SignStyle.ALWAYS) return ~position;
  const start = position + Number(isSigned);
  const [min, max] = isStrict || (isFixed && base === undefined) ? [shape.min, shape.max] : [1, MAX_LENIENT_WIDTH];
  let digits = style.$digitsAt(text, start, max + reserved);
  if (digits.length < min) return ~start;
  digits = digits.slice(0, Math.max(min, digits.length - reserved));
  let value = isNegative ? -BigInt(digits) : BigInt(digits);
  if (isStrict && (isNegative ? value === 0n : sign === SignStyle.EXCEEDS_PAD && isSigned !== digits.length > min))
    return ~position;
  // A digit too many for a long is left unread.
  if (value !== BigInt.asIntN(64, value)) return parsing.set(field, value / 10n, start, start + digits.length - 1);
  if (base !== undefined && digits.length === shape.min && value >= 0n) {
    const range = 10 ** shape.min;
    const candidate = base - (base % range) + (base > 0 ? 1 : -1) * Number(value);
    value = BigInt(candidate < base ? candidate + range : candidate);
  }
  return parsing.set(field, value, start, start + digits.length);
}

export function fraction(field: TemporalField, min: int, max: int, hasPoint: boolean): Element {
  const range = field.range();
  const size = range.getMaximum() - range.getMinimum() + 1n;
  return {
    description: `Fraction(${field.toString()},${min},${max}${hasPoint ? ",DecimalPoint" : ""})`,
    print(printing) {
      const value = printing.value(field);
      if (value === null) return null;
      const scaled = (range.checkValidValue(value, field) - range.getMinimum()) * NANOS_PER_SECOND;
      const nine = `${scaled / size}`.padStart(9, "0");
      const digits = (scaled % size === 0n ? nine.replace(/0+$/, "") : nine).slice(0, max).padEnd(min, "0");
      return (hasPoint && digits !== "" ? printing.style.$symbols[3] : "") + printing.style.$localize(digits);
    },
    parse(parsing, position) {
      const { text, style } = parsing;
      const [least, most] = parsing.isStrict ? [min, max] : [0, 9];
      if (position === text.length || (hasPoint && text[position] !== style.$symbols[3]))
        return least > 0 ? ~position : position;
      const start = position + Number(hasPoint);
      const digits = style.$digitsAt(text, start, most);
      if (digits.length < least) return ~start;
      const value = (BigInt(digits.padEnd(9, "0")) * size) / NANOS_PER_SECOND + range.getMinimum();
      return parsing.set(field, value, start, start + digits.length);
    },
  };
}

/** The letters `Y`, `w`, `W`, `e` and `c`, whose fields depend on the locale's week. */
export function weekNumeric(letter: string, count: int): Numeric {
  const [name, fieldOf] = WEEK_FIELDS[letter] ?? WEEK_FIELDS.e;
  const shape: NumberShape =
    letter === "Y" ? yearShape(count) : { min: count, max: letter === "w" ? 2 : count, sign: SignStyle.NOT_NEGATIVE };
  let text = `${name},${count}`;
  if (letter === "Y")
    text = [name, `ReducedValue(${name},2,2,2000-01-01)`][count - 1] ?? `${text},${MAX_WIDTH},${shape.sign.name()}`;
  return {
    fixedWidth: fixedWidthOf(shape),
    place: (adjacency) =>
      byLocale(`Localized(${text})`, (locale) => numeric(fieldOf(WeekFields.of(locale)), shape).place(adjacency)),
  };
}

const WEEK_FIELDS: Readonly<Record<string, readonly [name: string, fieldOf: (week: WeekFields) => TemporalField]>> = {
  Y: ["WeekBasedYear", (week) => week.weekBasedYear()],
  w: ["WeekOfWeekBasedYear", (week) => week.weekOfWeekBasedYear()],
  W: ["WeekOfMonth", (week) => week.weekOfMonth()],
  e: ["DayOfWeek", (week) => week.dayOfWeek()],
};

export function yearShape(count: int): NumberShape {
  if (count === 2) return { min: 2, max: 2, sign: SignStyle.NOT_NEGATIVE, base: 2000 };
  return { min: count, max: MAX_WIDTH, sign: count < 4 ? SignStyle.NORMAL : SignStyle.EXCEEDS_PAD };
}

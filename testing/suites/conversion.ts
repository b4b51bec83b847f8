/** Fits a source's arguments to the parameters: unboxing, widening, and conversion from text. */
import * as java from "../../runtime/index.ts";
import { ParameterContext } from "../org/junit/jupiter/api/extension/ParameterContext.ts";
import type { ArgumentConverter } from "../org/junit/jupiter/params/converter/ArgumentConverter.ts";
import { box, type Primitive } from "./elements.ts";
import { misconfigured } from "./failures.ts";

/** A primitive's name, a class, an interface or a `Class`. */
export type Type = Primitive | Parameters<typeof java.classOf>[0];

interface Converted {
  readonly type: Type;
  conversion(value: unknown, index: number): unknown;
}

export type Target = Type | Converted;

const isConverted = (target: Target): target is Converted => typeof target === "object" && "conversion" in target;

export function classOfTarget(target: Target): java.Class<unknown> {
  if (isConverted(target)) return classOfTarget(target.type);
  return typeof target === "string" ? java.primitiveType(target) : java.classOf(target);
}

export const fromText = (type: Type, parse: (text: string) => unknown): Target => ({
  type,
  conversion: (value) => (typeof value === "string" ? parse(value) : value),
});

export const convertWith = (type: Type, create: () => ArgumentConverter): Target => ({
  type,
  conversion: (value, index) => create().convert(value, ParameterContext.$of(index, classOfTarget(type))),
});

export const timePattern = (
  type: Type & { parse(text: string, format: java.DateTimeFormatter): unknown },
  pattern: string,
): Target => fromText(type, (text) => type.parse(text, java.DateTimeFormatter.ofPattern(pattern)));

export function convertArguments(values: readonly unknown[], targets: readonly Target[]): unknown[] {
  if (values.length < targets.length)
    throw misconfigured(`The test takes ${targets.length} arguments, but got ${values.length}.`);
  return targets.map((target, i) => {
    const type = classOfTarget(target);
    const value = convert(isConverted(target) ? target.conversion(values[i], i) : values[i], type);
    return type.isPrimitive() ? unbox(value, type.getName() as Primitive) : value;
  });
}

const WIDENING = ["byte", "short", "int", "long", "float", "double"];
const BOXES: Readonly<Partial<Record<string, Primitive>>> = {
  "java.lang.Boolean": "boolean",
  "java.lang.Byte": "byte",
  "java.lang.Short": "short",
  "java.lang.Character": "char",
  "java.lang.Integer": "int",
  "java.lang.Long": "long",
  "java.lang.Float": "float",
  "java.lang.Double": "double",
};

function widens(from: Primitive | undefined, to: string): boolean {
  const rank = WIDENING.indexOf(from === "char" ? "int" : (from ?? ""));
  return from === to || (rank !== -1 && rank <= WIDENING.indexOf(to));
}

/** The result is an object, even for a primitive type. */
export function convert(value: unknown, type: java.Class<unknown>): unknown {
  const name = type.getName();
  if (value === null) {
    if (type.isPrimitive()) throw misconfigured(`Cannot convert null to ${name}.`);
    return null;
  }
  if (type.isPrimitive() ? widens(BOXES[java.getClass(value).getName()], name) : type.isInstance(value)) return value;
  const parse = typeof value === "string" ? parserOf(type) : undefined;
  if (!parse) throw misconfigured(`Cannot convert ${java.getClass(value).getName()} to ${type.getTypeName()}.`);
  return parse(value as string);
}

function unbox(value: unknown, type: Primitive): unknown {
  if (value instanceof java.JavaBoolean) return value.booleanValue();
  const number = value instanceof java.Character ? java.Integer.valueOf(value.charValue()) : (value as java.JavaNumber);
  if (type === "long") return number.longValue();
  return type === "float" ? number.floatValue() : type === "double" ? number.doubleValue() : number.intValue();
}

type Parser = (text: string) => unknown;

const digits = (text: string): string => text.replaceAll("_", "");

const PARSERS: Readonly<Partial<Record<string, Parser>>> = {
  boolean(text) {
    if (!/^(true|false)$/i.test(text)) throw misconfigured(`Cannot convert "${text}" to boolean.`);
    return box(text.toLowerCase() === "true", "boolean");
  },
  char(text) {
    if (text.length !== 1) throw misconfigured(`Cannot convert "${text}" to char.`);
    return box(text.charCodeAt(0), "char");
  },
  byte: (text) => java.Byte.decode(digits(text)),
  short: (text) => java.Short.decode(digits(text)),
  int: (text) => java.Integer.decode(digits(text)),
  long: (text) => java.Long.decode(digits(text)),
  float: (text) => box(java.Float.parseFloat(digits(text)), "float"),
  double: (text) => box(java.Double.parseDouble(digits(text)), "double"),
  "java.lang.Class": classNamed,
  "java.lang.StringBuilder": (text) => new java.StringBuilder(text),
  "java.io.File": (text) => new java.JavaFile(text),
  "java.nio.file.Path": (text) => java.Path.of(text),
  "java.nio.charset.Charset": (text) => java.Charset.forName(text),
  "java.math.BigDecimal": (text) => new java.BigDecimal(text),
  "java.math.BigInteger": (text) => new java.BigInteger(text),
  "java.net.URI": (text) => java.URI.create(text),
  "java.util.Currency": (text) => java.Currency.getInstance(text),
  "java.util.Locale": (text) => java.Locale.of(text),
  "java.util.UUID": (text) => java.UUID.fromString(text),
  "java.time.Duration": (text) => java.Duration.parse(text),
  "java.time.Instant": (text) => java.Instant.parse(text),
  "java.time.LocalDate": (text) => java.LocalDate.parse(text),
  "java.time.LocalDateTime": (text) => java.LocalDateTime.parse(text),
  "java.time.LocalTime": (text) => java.LocalTime.parse(text),
  "java.time.MonthDay": (text) => java.MonthDay.parse(text),
  "java.time.OffsetDateTime": (text) => java.OffsetDateTime.parse(text),
  "java.time.OffsetTime": (text) => java.OffsetTime.parse(text),
  "java.time.Period": (text) => java.Period.parse(text),
  "java.time.Year": (text) => java.Year.parse(text),
  "java.time.YearMonth": (text) => java.YearMonth.parse(text),
  "java.time.ZonedDateTime": (text) => java.ZonedDateTime.parse(text),
  "java.time.ZoneId": (text) => java.ZoneId.of(text),
  "java.time.ZoneOffset": (text) => java.ZoneOffset.of(text),
};

function classNamed(name: string): java.Class<unknown> {
  if (name.endsWith("[]")) return classNamed(name.slice(0, -2)).arrayType();
  const isPrimitive = name === "void" || Object.values(BOXES).includes(name as Primitive);
  return isPrimitive ? java.primitiveType(name as Primitive) : java.Class.forName(name);
}

function parserOf(type: java.Class<unknown>): Parser | undefined {
  const name = type.getName();
  if (!type.isEnum()) return PARSERS[BOXES[name] ?? name];
  return (text) => {
    const found = type.getEnumConstants()?.find((constant) => (constant as { name(): string }).name() === text);
    if (!found) throw misconfigured(`${name} has no constant ${text}.`);
    return found;
  };
}

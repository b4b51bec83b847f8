import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { doubleToString } from "../../core/float-text.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaMath } from "../lang/Math.ts";
import type { JavaNumber } from "../lang/Number.ts";
import { hashCode } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { NumberFormat } from "./NumberFormat.ts";
import type { ParsePosition } from "./ParsePosition.ts";

interface Choice {
  readonly limit: double;
  readonly text: string;
}

export class ChoiceFormat extends NumberFormat {
  private $choices: readonly Choice[];

  constructor(pattern: string);
  constructor(limits: Float64Array, formats: string[]);
  constructor(source: string | Float64Array, formats: string[] = []) {
    super();
    this.$choices = typeof source === "string" ? parseChoices(source) : pairChoices(source, formats);
  }

  static nextDouble(value: double, isUpward: boolean = true): double {
    return isUpward ? JavaMath.nextUp(value) : JavaMath.nextDown(value);
  }

  static previousDouble(value: double): double {
    return JavaMath.nextDown(value);
  }

  applyPattern(pattern: string): void {
    this.$choices = parseChoices(pattern);
  }

  toPattern(): string {
    const quoted = (text: string): string => (/[<#≤|]/.test(text) ? "'" : "");
    return this.$choices
      .map(({ limit, text }) => limitText(limit) + quoted(text) + text.replaceAll("'", "''") + quoted(text))
      .join("|");
  }

  setChoices(limits: Float64Array, formats: string[]): void {
    this.$choices = pairChoices(limits, formats);
  }

  getLimits(): Float64Array {
    return Float64Array.from(this.$choices, ({ limit }) => limit);
  }

  getFormats(): unknown[] {
    return arrayOf(
      JavaString,
      this.$choices.map(({ text }) => text),
    );
  }

  format_long_StringBuffer_FieldPosition(value: long, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.format_double_StringBuffer_FieldPosition(Number(value), result, position);
  }

  format_double_StringBuffer_FieldPosition(
    value: double,
    result: StringBuffer,
    _position: FieldPosition,
  ): StringBuffer {
    const choices = this.$choices;
    if (choices.length === 0) throw new ArrayIndexOutOfBoundsException("Index 0 out of bounds for length 0");
    const beyond = choices.findIndex(({ limit }) => !(value >= limit));
    return result.append(choices[beyond < 0 ? choices.length - 1 : Math.max(beyond - 1, 0)].text);
  }

  parse_String_ParsePosition(source: string, position: ParsePosition): JavaNumber {
    const start = position.getIndex();
    let best: Choice = { limit: NaN, text: "" };
    for (const choice of this.$choices)
      if (start >= 0 && choice.text.length > best.text.length && source.startsWith(choice.text, start)) best = choice;
    position.setIndex(start + best.text.length);
    if (best.text === "") position.setErrorIndex(start);
    return Double.valueOf(best.limit);
  }

  override isStrict(): boolean {
    throw new UnsupportedOperationException("ChoiceFormat does not utilize leniency when parsing");
  }

  override setStrict(_isStrict: boolean): void {
    throw new UnsupportedOperationException("ChoiceFormat does not utilize leniency when parsing");
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ChoiceFormat &&
      other.constructor === this.constructor &&
      this.$choices.length === other.$choices.length &&
      this.$choices.every(
        ({ limit, text }, i) => Object.is(limit, other.$choices[i].limit) && text === other.$choices[i].text,
      )
    );
  }

  override hashCode(): int {
    return this.$choices.length ^ hashCode(this.$choices.at(-1)?.text ?? "");
  }

  override toString(): string {
    return `ChoiceFormat [pattern: "${this.toPattern()}"]\n`;
  }
}
defineClass(ChoiceFormat, "java.text.ChoiceFormat");

function pairChoices(limits: Float64Array, formats: string[]): Choice[] {
  if (limits.length !== formats.length) throw new IllegalArgumentException("Input arrays must be of the same length.");
  return formats.map((text, i) => ({ limit: limits[i], text }));
}

function parseChoices(pattern: string): Choice[] {
  const choices: Choice[] = [];
  let [limitPart, text, isQuoted] = ["", "", false];
  let limit: double | undefined;
  for (let i = 0; i < pattern.length; i++) {
    const c = pattern[i];
    if (c === "'" && pattern[i + 1] !== "'") {
      isQuoted = !isQuoted;
    } else if (!isQuoted && c === "|") {
      // The JVM ignores a bar that comes before a relation.
      if (limit === undefined) continue;
      choices.push({ limit, text });
      [limitPart, text, limit] = ["", "", undefined];
    } else if (!isQuoted && limit === undefined && "<#≤".includes(c)) {
      limit = parseLimit(limitPart, c);
      if (limit <= (choices.at(-1)?.limit ?? NaN))
        throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
    } else {
      if (c === "'") i++;
      if (limit === undefined) limitPart += c;
      else text += c;
    }
  }
  return limit === undefined ? choices : [...choices, { limit, text }];
}

function parseLimit(text: string, relation: string): double {
  if (text === "") throw new IllegalArgumentException("Each interval must contain a number before a format");
  const limit = text === "∞" ? Infinity : text === "-∞" ? -Infinity : Double.parseDouble(text);
  return relation === "<" && Number.isFinite(limit) ? JavaMath.nextUp(limit) : limit;
}

/** Writes whichever of the limit and the double below it is nearer to a whole number. */
function limitText(limit: double): string {
  if (Math.abs(limit) === Infinity) return limit > 0 ? "∞<" : "-∞<";
  const below = JavaMath.nextDown(limit);
  const distance = (value: double): double => Math.abs(value - Math.round(value));
  return distance(limit) < distance(below) ? `${doubleToString(limit)}#` : `${doubleToString(below)}<`;
}

import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { IsoFields } from "../temporal/IsoFields.ts";
import { JulianFields } from "../temporal/JulianFields.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { MAX_WIDTH, weekNumeric, yearShape } from "./number-elements.ts";
import { SignStyle } from "./SignStyle.ts";
import { TextStyle } from "./TextStyle.ts";

const TOKEN = /(p*)([a-oq-zA-Z])\2*|p+|'((?:''|[^'])*)('?)|[^]/g;
/** By the count of `X` or `x`. */
const OFFSET_PATTERNS = ["+HHmm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss"];
const ZERO_OFFSETS = ["+00", "+0000", "+00:00", "+0000", "+00:00"];

/** The letters that are always a field's number, with how often each may be repeated. */
const NUMBER_LETTERS: Readonly<Record<string, readonly [field: () => TemporalField, maxCount: int]>> = {
  d: [() => ChronoField.DAY_OF_MONTH, 2],
  D: [() => ChronoField.DAY_OF_YEAR, 3],
  F: [() => ChronoField.ALIGNED_WEEK_OF_MONTH, 1],
  h: [() => ChronoField.CLOCK_HOUR_OF_AMPM, 2],
  H: [() => ChronoField.HOUR_OF_DAY, 2],
  k: [() => ChronoField.CLOCK_HOUR_OF_DAY, 2],
  K: [() => ChronoField.HOUR_OF_AMPM, 2],
  m: [() => ChronoField.MINUTE_OF_HOUR, 2],
  s: [() => ChronoField.SECOND_OF_MINUTE, 2],
};

export function appendPatternTo(builder: DateTimeFormatterBuilder, pattern: string): void {
  for (const [text, pad, letter, quoted, closing] of pattern.matchAll(TOKEN)) {
    if (letter !== undefined) {
      if (pad !== "") builder.padNext(pad.length);
      appendLetters(builder, letter, text.length - pad.length);
    } else if (text[0] === "p") {
      throw new IllegalArgumentException(`Pad letter 'p' must be followed by valid pad pattern: ${pattern}`);
    } else if (quoted !== undefined) {
      if (closing === "")
        throw new IllegalArgumentException(`Pattern ends with an incomplete string literal: ${pattern}`);
      builder.appendLiteral(quoted.replaceAll("''", "'") || "'");
    } else if (text === "[") {
      builder.optionalStart();
    } else if (text === "]") {
      if (!builder.$isInOptional())
        throw new IllegalArgumentException("Pattern invalid as it contains ] without previous [");
      builder.optionalEnd();
    } else if ("{}#".includes(text)) {
      throw new IllegalArgumentException(`Pattern includes reserved character: '${text}'`);
    } else {
      builder.appendLiteral(text);
    }
  }
}

function appendLetters(builder: DateTimeFormatterBuilder, letter: string, count: int): DateTimeFormatterBuilder {
  const demand = (isValid: boolean, problem: string = "Too many pattern letters"): void => {
    if (!isValid) throw new IllegalArgumentException(`${problem}: ${letter}`);
  };
  const number = (field: TemporalField): DateTimeFormatterBuilder =>
    count === 1 ? builder.appendValue(field) : builder.appendValue(field, count);
  const textStyle = (): TextStyle => {
    demand(count <= 5);
    const style = count <= 3 ? TextStyle.SHORT : count === 4 ? TextStyle.FULL : TextStyle.NARROW;
    return "Lqc".includes(letter) ? style.asStandalone() : style;
  };
  const text = (field: TemporalField): DateTimeFormatterBuilder =>
    builder.appendText_TemporalField_TextStyle(field, textStyle());
  const openEnded = (field: TemporalField, sign: SignStyle = SignStyle.NOT_NEGATIVE): DateTimeFormatterBuilder =>
    builder.appendValue(field, count, MAX_WIDTH, sign);

  switch (letter) {
    case "u":
    case "y": {
      const field = letter === "u" ? ChronoField.YEAR : ChronoField.YEAR_OF_ERA;
      return count === 2
        ? builder.appendValueReduced(field, 2, 2, LocalDate.of(2000, 1, 1))
        : openEnded(field, yearShape(count).sign);
    }
    case "M":
    case "L":
      return (count <= 2 ? number : text)(ChronoField.MONTH_OF_YEAR);
    case "Q":
    case "q":
      return (count <= 2 ? number : text)(IsoFields.QUARTER_OF_YEAR);
    case "G":
      return text(ChronoField.ERA);
    case "c":
    case "e":
    case "E":
      if (letter === "c" && count === 2) throw new IllegalArgumentException('Invalid pattern "cc"');
      return count <= 2 && letter !== "E" ? builder.$append(weekNumeric(letter, count)) : text(ChronoField.DAY_OF_WEEK);
    case "Y":
    case "w":
    case "W":
      demand(letter === "Y" || count <= (letter === "w" ? 2 : 1));
      return builder.$append(weekNumeric(letter, count));
    case "a":
      demand(count === 1);
      return text(ChronoField.AMPM_OF_DAY);
    case "B":
      demand([1, 4, 5].includes(count), "Wrong number of pattern letters");
      return builder.appendDayPeriodText(textStyle());
    case "S":
      return builder.appendFraction(ChronoField.NANO_OF_SECOND, count, count, false);
    case "A":
      return openEnded(ChronoField.MILLI_OF_DAY);
    case "n":
      return openEnded(ChronoField.NANO_OF_SECOND);
    case "N":
      return openEnded(ChronoField.NANO_OF_DAY);
    case "g":
      return openEnded(JulianFields.MODIFIED_JULIAN_DAY, SignStyle.NORMAL);
    case "V":
      demand(count === 2, "Pattern letter count must be 2");
      return builder.appendZoneId();
    case "v":
      demand(count === 1 || count === 4, "Wrong number of pattern letters");
      return builder.appendGenericZoneText(textStyle());
    case "z":
      demand(count <= 4);
      return builder.appendZoneText(textStyle());
    case "O":
      demand(count === 1 || count === 4, "Pattern letter count must be 1 or 4");
      return builder.appendLocalizedOffset(textStyle());
    case "X":
    case "x":
      demand(count <= 5);
      return builder.appendOffset(OFFSET_PATTERNS[count - 1], letter === "X" ? "Z" : ZERO_OFFSETS[count - 1]);
    case "Z":
      demand(count <= 5);
      if (count <= 3) return builder.appendOffset("+HHMM", "+0000");
      return count === 4 ? builder.appendLocalizedOffset(TextStyle.FULL) : builder.appendOffsetId();
    default: {
      demand(letter in NUMBER_LETTERS, "Unknown pattern letter");
      const [field, maxCount] = NUMBER_LETTERS[letter];
      demand(count <= maxCount);
      return letter === "D" && count === 2
        ? builder.appendValue(field(), 2, 3, SignStyle.NOT_NEGATIVE)
        : number(field());
    }
  }
}

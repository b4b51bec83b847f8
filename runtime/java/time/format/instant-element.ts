import type { int } from "../../../core/primitives.ts";
import { padded } from "../../util/calendar-days.ts";
import { Locale } from "../../util/Locale.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { Element } from "./contexts.ts";
import { DateTimeFormatter } from "./DateTimeFormatter.ts";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { fraction } from "./number-elements.ts";
import { Parsed } from "./Parsed.ts";

/** The calendar repeats itself every 400 years, which brings any instant into the range of LocalDateTime. */
const SECONDS_PER_CYCLE = 146_097n * 86_400n;
export const IN_GROUPS_OF_THREE = -2;

/** `digits` is -1 for as many as the fraction needs. */
export function instantElement(digits: int): Element {
  let syntax: Element | undefined;
  return {
    description: "Instant()",
    print(printing) {
      const seconds = printing.value(ChronoField.INSTANT_SECONDS);
      if (seconds === null) return null;
      const { temporal } = printing;
      const nano = temporal.isSupported(ChronoField.NANO_OF_SECOND) ? temporal.getLong(ChronoField.NANO_OF_SECOND) : 0n;
      const nine = padded(ChronoField.NANO_OF_SECOND.checkValidIntValue(nano), 9);
      const decimals =
        digits >= 0 ? nine.slice(0, digits) : nine.replace(digits === IN_GROUPS_OF_THREE ? /(?:000)+$/ : /0+$/, "");
      return Instant.ofEpochSecond(seconds)
        .toString()
        .replace("Z", decimals === "" ? "Z" : `.${decimals}Z`);
    },
    parse(parsing, position) {
      const { parsed } = parsing;
      parsing.parsed = new Parsed();
      const end = (syntax ??= instantSyntax(digits)).parse(parsing, position);
      const read = parsing.parsed;
      parsing.parsed = parsed;
      if (end < 0) return end;
      const [year, month, day, hour, minute, second, nano, offset] = [
        ChronoField.YEAR,
        ChronoField.MONTH_OF_YEAR,
        ChronoField.DAY_OF_MONTH,
        ChronoField.HOUR_OF_DAY,
        ChronoField.MINUTE_OF_HOUR,
        ChronoField.SECOND_OF_MINUTE,
        ChronoField.NANO_OF_SECOND,
        ChronoField.OFFSET_SECONDS,
      ].map((field) => Number(read.fields.get(field)?.longValue() ?? 0));
      const isEndOfDay = hour === 24 && minute + second + nano === 0;
      const isLeapSecond = hour === 23 && minute === 59 && second === 60;
      if (isLeapSecond) parsed.isLeapSecond = true;
      let seconds = BigInt(Math.trunc(year / 400)) * SECONDS_PER_CYCLE + (isEndOfDay ? 86_400n : 0n);
      try {
        const local = LocalDateTime.of(
          year % 400,
          month,
          day,
          isEndOfDay ? 0 : hour,
          minute,
          second - Number(isLeapSecond),
        );
        seconds += local.toEpochSecond(ZoneOffset.ofTotalSeconds(offset));
      } catch (thrown) {
        if (thrown instanceof DateTimeException) return ~position;
        throw thrown;
      }
      return parsing.set(
        ChronoField.NANO_OF_SECOND,
        BigInt(nano),
        position,
        parsing.set(ChronoField.INSTANT_SECONDS, seconds, position, end),
      );
    },
  };
}

function instantSyntax(digits: int): Element {
  return new DateTimeFormatterBuilder()
    .append(DateTimeFormatter.ISO_LOCAL_DATE)
    .appendPattern("'T'HH:mm:ss")
    .$append(fraction(ChronoField.NANO_OF_SECOND, Math.max(digits, 0), digits < 0 ? 9 : digits, true))
    .appendOffsetId()
    .toFormatter(Locale.ROOT).$root;
}

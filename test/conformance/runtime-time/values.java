import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.time.zone.*;
import java.util.*;
import java.util.function.Supplier;

public class Main {
    static void show(String label, Object... values) {
        System.out.println(label + ": " + Arrays.toString(values));
    }

    static void attempt(String label, Supplier<Object> action) {
        try {
            show(label, action.get());
        } catch (NullPointerException e) {
            show(label, "NullPointerException");
        } catch (RuntimeException e) {
            show(label, e, e.getCause());
        }
    }

    static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    static final ZoneOffset EAST = ZoneOffset.ofHoursMinutes(5, 30);
    static final LocalDate DATE = LocalDate.of(2024, Month.JANUARY, 31);
    static final LocalTime TIME = LocalTime.of(13, 45, 30, 123_456_789);
    static final LocalDateTime LOCAL = DATE.atTime(TIME);
    static final Instant INSTANT = LOCAL.toInstant(EAST);
    static final ZonedDateTime ZONED = LOCAL.atZone(PARIS);
    static final List<TemporalAccessor> ALL = List.of(DATE, TIME, LOCAL, INSTANT, ZONED, LOCAL.atOffset(EAST),
        TIME.atOffset(EAST), Year.of(-44), YearMonth.of(2024, 2), MonthDay.of(2, 29), Month.MAY, DayOfWeek.FRIDAY, EAST,
        IsoEra.BCE);

    static void dates() {
        show("dates 1", DATE.getYear(), DATE.getMonthValue(), DATE.getMonth(), DATE.getDayOfMonth(),
            DATE.getDayOfYear(), DATE.getDayOfWeek(), DATE.getEra(), DATE.getChronology(), DATE.isLeapYear(),
            DATE.lengthOfMonth(), DATE.lengthOfYear(), DATE.toEpochDay(), DATE.atStartOfDay());
        show("dates 2", DATE.withYear(2), DATE.withMonth(2), DATE.withDayOfMonth(2), DATE.withDayOfYear(2));
        show("dates 3", DATE.plusYears(13), DATE.plusMonths(13), DATE.plusWeeks(13), DATE.plusDays(13),
            DATE.minusYears(13), DATE.minusMonths(13), DATE.minusWeeks(13), DATE.minusDays(13));
        attempt("dates 4", () -> DATE.minusYears(Long.MIN_VALUE));
        attempt("dates 5", () -> DATE.minusDays(Long.MIN_VALUE));
        show("dates 6", DATE.compareTo(LocalDate.EPOCH), DATE.isAfter(LocalDate.EPOCH), DATE.isBefore(LocalDate.EPOCH),
            DATE.equals(LocalDate.EPOCH), DATE.isEqual(LocalDate.EPOCH));
        show("dates 7", DATE.hashCode(), DATE.equals(DATE), DATE.equals(null));
        show("dates 8", LocalDate.MIN, LocalDate.MAX, LocalDate.ofYearDay(2024, 60),
            LocalDate.ofInstant(INSTANT, PARIS), DATE.toEpochSecond(TIME, EAST));
        show("dates 9", DATE.atTime(1, 2), DATE.atTime(1, 2, 3), DATE.atTime(1, 2, 3, 4),
            DATE.atTime(TIME.atOffset(EAST)), DATE.atStartOfDay(PARIS),
            LocalDate.of(2018, 11, 4).atStartOfDay(ZoneId.of("America/Sao_Paulo")));
        show("dates 10", DATE.until(LocalDate.of(2024, 3, 1)), LocalDate.of(2024, 3, 1).until(DATE),
            DATE.until(LocalDate.of(2025, 3, 31)));
        show("dates 11", DATE.datesUntil(DATE.plusDays(3)).toList(),
            DATE.datesUntil(DATE.plusMonths(3), Period.ofMonths(1)).toList(),
            DATE.datesUntil(DATE.minusDays(70), Period.of(0, -1, -1)).toList(), DATE.datesUntil(DATE).count(),
            DATE.datesUntil(DATE.plusYears(900), Period.of(0, 1, 3)).count());
        attempt("dates 12", () -> DATE.datesUntil(LocalDate.EPOCH));
        attempt("dates 13", () -> DATE.datesUntil(DATE, Period.ZERO));
        attempt("dates 14", () -> DATE.datesUntil(DATE, Period.of(0, 1, -1)));
        attempt("dates 15", () -> DATE.datesUntil(LocalDate.MAX, Period.ofDays(-1)));
        attempt("dates 16", () -> LocalDate.of(2023, 2, 29));
        attempt("dates 17", () -> LocalDate.of(2023, 4, 31));
        attempt("dates 18", () -> LocalDate.of(2023, 13, 1));
        attempt("dates 19", () -> LocalDate.of(2023, 1, 0));
        attempt("dates 20", () -> LocalDate.of(2023, null, 1));
        attempt("dates 21", () -> LocalDate.ofYearDay(2023, 366));
        attempt("dates 22", () -> LocalDate.MAX.plusDays(1));
        attempt("dates 23", () -> LocalDate.MIN.minusDays(1));
        attempt("dates 24", () -> DATE.with((TemporalAdjuster) null));
        attempt("dates 25", () -> DATE.plus(1, null));
        attempt("dates 26", () -> DATE.isSupported((TemporalField) null));
        attempt("dates 27", () -> DATE.compareTo(null));
    }

    static void times() {
        show("times 1", TIME.getHour(), TIME.getMinute(), TIME.getSecond(), TIME.getNano(), TIME.toSecondOfDay(),
            TIME.toNanoOfDay());
        show("times 2", TIME.withHour(2), TIME.withMinute(2), TIME.withSecond(2), TIME.withNano(2));
        show("times 3", TIME.plusHours(13), TIME.plusMinutes(13), TIME.plusSeconds(13), TIME.plusNanos(13),
            TIME.minusHours(13), TIME.minusMinutes(13), TIME.minusSeconds(13), TIME.minusNanos(13));
        attempt("times 4", () -> TIME.minusHours(Long.MIN_VALUE));
        attempt("times 5", () -> TIME.minusNanos(Long.MIN_VALUE));
        show("times 6", TIME.compareTo(LocalTime.NOON), TIME.isAfter(LocalTime.NOON), TIME.isBefore(LocalTime.NOON),
            TIME.equals(LocalTime.NOON));
        show("times 7", TIME.hashCode(), TIME.equals(TIME), TIME.equals(null));
        show("times 8", LocalTime.ofSecondOfDay(3600), LocalTime.ofInstant(INSTANT, PARIS), TIME.atDate(DATE),
            TIME.toEpochSecond(DATE, EAST), LocalTime.of(0, 0) == LocalTime.MIDNIGHT);
        attempt("times 9", () -> LocalTime.of(24, 0));
        attempt("times 10", () -> LocalTime.of(0, 60));
        attempt("times 11", () -> LocalTime.ofSecondOfDay(-1));
        attempt("times 12", () -> LocalTime.ofNanoOfDay(-1));
        attempt("times 13", () -> TIME.withNano(-1));
        OffsetTime time = OffsetTime.of(13, 45, 30, 5000, EAST);
        show("times 14", time.getHour(), time.getMinute(), time.getSecond(), time.getNano(), time.toLocalTime(),
            time.getOffset());
        show("times 15", time.withHour(2), time.withMinute(2), time.withSecond(2), time.withNano(2));
        show("times 16", time.plusHours(13), time.plusMinutes(13), time.plusSeconds(13), time.plusNanos(13),
            time.minusHours(13), time.minusMinutes(13), time.minusSeconds(13), time.minusNanos(13));
        attempt("times 17", () -> time.minusHours(Long.MIN_VALUE));
        attempt("times 18", () -> time.minusNanos(Long.MIN_VALUE));
        show("times 19", time.compareTo(OffsetTime.MIN), time.isAfter(OffsetTime.MIN), time.isBefore(OffsetTime.MIN),
            time.equals(OffsetTime.MIN), time.isEqual(OffsetTime.MIN));
        show("times 20", time.hashCode(), time.equals(time), time.equals(null));
        show("times 21", OffsetTime.MAX, time.withOffsetSameInstant(ZoneOffset.MIN),
            time.withOffsetSameLocal(ZoneOffset.UTC), time.atDate(DATE), time.toEpochSecond(DATE),
            OffsetTime.ofInstant(INSTANT, PARIS), time.truncatedTo(ChronoUnit.HOURS));
    }

    static void dateTimes() {
        show("dateTimes 1", LOCAL.getYear(), LOCAL.getMonthValue(), LOCAL.getMonth(), LOCAL.getDayOfMonth(),
            LOCAL.getDayOfYear(), LOCAL.getDayOfWeek(), LOCAL.getHour(), LOCAL.getMinute(), LOCAL.getSecond(),
            LOCAL.getNano(), LOCAL.toLocalDate(), LOCAL.toLocalTime());
        show("dateTimes 2", LOCAL.withYear(2), LOCAL.withMonth(2), LOCAL.withDayOfMonth(2), LOCAL.withDayOfYear(2),
            LOCAL.withHour(2), LOCAL.withMinute(2), LOCAL.withSecond(2), LOCAL.withNano(2));
        show("dateTimes 3", LOCAL.plusYears(13), LOCAL.plusMonths(13), LOCAL.plusWeeks(13), LOCAL.plusDays(13),
            LOCAL.plusHours(13), LOCAL.plusMinutes(13), LOCAL.plusSeconds(13), LOCAL.plusNanos(13),
            LOCAL.minusYears(13), LOCAL.minusMonths(13), LOCAL.minusWeeks(13), LOCAL.minusDays(13),
            LOCAL.minusHours(13), LOCAL.minusMinutes(13), LOCAL.minusSeconds(13), LOCAL.minusNanos(13));
        attempt("dateTimes 4", () -> LOCAL.minusYears(Long.MIN_VALUE));
        attempt("dateTimes 5", () -> LOCAL.minusNanos(Long.MIN_VALUE));
        show("dateTimes 6", LOCAL.truncatedTo(ChronoUnit.HOURS));
        show("dateTimes 7", LOCAL.compareTo(LocalDateTime.MAX), LOCAL.isAfter(LocalDateTime.MAX),
            LOCAL.isBefore(LocalDateTime.MAX), LOCAL.equals(LocalDateTime.MAX), LOCAL.isEqual(LocalDateTime.MAX));
        show("dateTimes 8", LOCAL.hashCode(), LOCAL.equals(LOCAL), LOCAL.equals(null));
        show("dateTimes 9", LOCAL.compareTo(DATE.atStartOfDay()), LOCAL.isAfter(DATE.atStartOfDay()),
            LOCAL.isBefore(DATE.atStartOfDay()), LOCAL.equals(DATE.atStartOfDay()), LOCAL.isEqual(DATE.atStartOfDay()));
        show("dateTimes 10", LOCAL.hashCode(), LOCAL.equals(LOCAL), LOCAL.equals(null));
        show("dateTimes 11", LocalDateTime.MIN, LocalDateTime.of(2020, Month.MAY, 1, 2, 3),
            LocalDateTime.of(2020, 5, 1, 2, 3, 4), LocalDateTime.ofEpochSecond(-1, 5, EAST),
            LocalDateTime.ofInstant(INSTANT, PARIS), LOCAL.getChronology());
        OffsetDateTime offset = OffsetDateTime.of(2024, 1, 31, 13, 45, 30, 0, EAST);
        show("dateTimes 12", offset.getYear(), offset.getMonthValue(), offset.getMonth(), offset.getDayOfMonth(),
            offset.getDayOfYear(), offset.getDayOfWeek(), offset.getHour(), offset.getMinute(), offset.getSecond(),
            offset.getNano(), offset.toLocalDate(), offset.toLocalTime());
        show("dateTimes 13", offset.withYear(2), offset.withMonth(2), offset.withDayOfMonth(2),
            offset.withDayOfYear(2), offset.withHour(2), offset.withMinute(2), offset.withSecond(2),
            offset.withNano(2));
        show("dateTimes 14", offset.plusYears(13), offset.plusMonths(13), offset.plusWeeks(13), offset.plusDays(13),
            offset.plusHours(13), offset.plusMinutes(13), offset.plusSeconds(13), offset.plusNanos(13),
            offset.minusYears(13), offset.minusMonths(13), offset.minusWeeks(13), offset.minusDays(13),
            offset.minusHours(13), offset.minusMinutes(13), offset.minusSeconds(13), offset.minusNanos(13));
        attempt("dateTimes 15", () -> offset.minusYears(Long.MIN_VALUE));
        attempt("dateTimes 16", () -> offset.minusNanos(Long.MIN_VALUE));
        show("dateTimes 17", offset.truncatedTo(ChronoUnit.HOURS));
        show("dateTimes 18", offset.compareTo(offset.withOffsetSameInstant(ZoneOffset.UTC)),
            offset.isAfter(offset.withOffsetSameInstant(ZoneOffset.UTC)),
            offset.isBefore(offset.withOffsetSameInstant(ZoneOffset.UTC)),
            offset.equals(offset.withOffsetSameInstant(ZoneOffset.UTC)),
            offset.isEqual(offset.withOffsetSameInstant(ZoneOffset.UTC)));
        show("dateTimes 19", offset.hashCode(), offset.equals(offset), offset.equals(null));
        show("dateTimes 20", offset.toOffsetTime(), offset.toZonedDateTime(), offset.toInstant(),
            offset.toEpochSecond(), offset.getOffset(), offset.toLocalDateTime());
        show("dateTimes 21", offset.atZoneSameInstant(PARIS), offset.atZoneSimilarLocal(PARIS));
        show("dateTimes 22", OffsetDateTime.MIN, OffsetDateTime.MAX,
            OffsetDateTime.timeLineOrder().compare(offset, offset.plusDays(9)),
            offset.until(OffsetDateTime.MAX, ChronoUnit.YEARS), offset.with(INSTANT));
        show("dateTimes 23", ZONED.getYear(), ZONED.getMonthValue(), ZONED.getMonth(), ZONED.getDayOfMonth(),
            ZONED.getDayOfYear(), ZONED.getDayOfWeek(), ZONED.getHour(), ZONED.getMinute(), ZONED.getSecond(),
            ZONED.getNano(), ZONED.toLocalDate(), ZONED.toLocalTime());
        show("dateTimes 24", ZONED.withYear(2), ZONED.withMonth(2), ZONED.withDayOfMonth(2), ZONED.withDayOfYear(2),
            ZONED.withHour(2), ZONED.withMinute(2), ZONED.withSecond(2), ZONED.withNano(2));
        show("dateTimes 25", ZONED.plusYears(13), ZONED.plusMonths(13), ZONED.plusWeeks(13), ZONED.plusDays(13),
            ZONED.plusHours(13), ZONED.plusMinutes(13), ZONED.plusSeconds(13), ZONED.plusNanos(13),
            ZONED.minusYears(13), ZONED.minusMonths(13), ZONED.minusWeeks(13), ZONED.minusDays(13),
            ZONED.minusHours(13), ZONED.minusMinutes(13), ZONED.minusSeconds(13), ZONED.minusNanos(13));
        attempt("dateTimes 26", () -> ZONED.minusYears(Long.MIN_VALUE));
        attempt("dateTimes 27", () -> ZONED.minusNanos(Long.MIN_VALUE));
        show("dateTimes 28", ZONED.truncatedTo(ChronoUnit.HOURS));
        show("dateTimes 29", ZONED.compareTo(ZONED.withZoneSameInstant(ZoneId.of("Europe/Berlin"))),
            ZONED.isAfter(ZONED.withZoneSameInstant(ZoneId.of("Europe/Berlin"))),
            ZONED.isBefore(ZONED.withZoneSameInstant(ZoneId.of("Europe/Berlin"))),
            ZONED.equals(ZONED.withZoneSameInstant(ZoneId.of("Europe/Berlin"))),
            ZONED.isEqual(ZONED.withZoneSameInstant(ZoneId.of("Europe/Berlin"))));
        show("dateTimes 30", ZONED.hashCode(), ZONED.equals(ZONED), ZONED.equals(null));
        show("dateTimes 31", ZONED.getZone(), ZONED.getChronology(), ZONED.withFixedOffsetZone(),
            ZONED.toOffsetDateTime());
        show("dateTimes 32", ZONED.withZoneSameLocal(EAST), ZonedDateTime.of(2024, 3, 31, 2, 30, 0, 0, PARIS),
            ZonedDateTime.ofInstant(LOCAL, EAST, PARIS), ZonedDateTime.ofStrict(LOCAL, ZoneOffset.ofHours(1), PARIS),
            ZONED.with(INSTANT), ZONED.with(offset), ZONED.with(LOCAL.plusDays(99)));
        attempt("dateTimes 33", () -> ZonedDateTime.ofStrict(LOCAL, EAST, PARIS));
        attempt("dateTimes 34", () -> ZonedDateTime.ofStrict(LocalDateTime.of(2024, 3, 31, 2, 30), EAST, PARIS));
        attempt("dateTimes 35", () -> Instant.MAX.atZone(PARIS));
    }

    static void instants() {
        show("instants 1", INSTANT.getEpochSecond(), INSTANT.getNano(), INSTANT.toEpochMilli());
        show("instants 2", INSTANT.plusSeconds(13), INSTANT.plusMillis(13), INSTANT.plusNanos(13),
            INSTANT.minusSeconds(13), INSTANT.minusMillis(13), INSTANT.minusNanos(13));
        attempt("instants 3", () -> INSTANT.minusSeconds(Long.MIN_VALUE));
        attempt("instants 4", () -> INSTANT.minusNanos(Long.MIN_VALUE));
        show("instants 5", INSTANT.compareTo(Instant.EPOCH), INSTANT.isAfter(Instant.EPOCH),
            INSTANT.isBefore(Instant.EPOCH), INSTANT.equals(Instant.EPOCH));
        show("instants 6", INSTANT.hashCode(), INSTANT.equals(INSTANT), INSTANT.equals(null));
        show("instants 7", Instant.MIN, Instant.MAX, Instant.ofEpochMilli(-1), Instant.ofEpochSecond(3, -1),
            INSTANT.until(Instant.MAX), Instant.ofEpochSecond(-1, 5).toEpochMilli(),
            Instant.ofEpochMilli(Long.MIN_VALUE).toEpochMilli(), INSTANT.truncatedTo(ChronoUnit.DAYS));
        attempt("instants 8", () -> Instant.MAX.toEpochMilli());
        attempt("instants 9", () -> Instant.MAX.plusNanos(1));
        attempt("instants 10", () -> Instant.ofEpochSecond(Long.MAX_VALUE));
        attempt("instants 11", () -> INSTANT.truncatedTo(ChronoUnit.WEEKS));
    }

    static void partials() {
        Year year = Year.of(2024);
        YearMonth month = year.atMonth(Month.FEBRUARY);
        MonthDay day = MonthDay.of(Month.FEBRUARY, 29);
        show("partials 1", year.getValue(), year.isLeap(), year.length());
        show("partials 2", year.plusYears(13), year.minusYears(13));
        attempt("partials 3", () -> year.minusYears(Long.MIN_VALUE));
        attempt("partials 4", () -> year.minusYears(Long.MIN_VALUE));
        show("partials 5", year.compareTo(Year.of(Year.MIN_VALUE)), year.isAfter(Year.of(Year.MIN_VALUE)),
            year.isBefore(Year.of(Year.MIN_VALUE)), year.equals(Year.of(Year.MIN_VALUE)));
        show("partials 6", year.hashCode(), year.equals(year), year.equals(null));
        show("partials 7", Year.isLeap(1900), year.isValidMonthDay(day), year.atDay(99), year.atMonth(3),
            year.atMonthDay(day), Year.MAX_VALUE);
        show("partials 8", month.getYear(), month.getMonthValue(), month.getMonth(), month.isLeapYear(),
            month.lengthOfMonth(), month.lengthOfYear(), month.atEndOfMonth());
        show("partials 9", month.withYear(7), month.withMonth(7), month.atDay(7), month.isValidDay(7));
        show("partials 10", month.plusYears(13), month.plusMonths(13), month.minusYears(13), month.minusMonths(13));
        attempt("partials 11", () -> month.minusYears(Long.MIN_VALUE));
        attempt("partials 12", () -> month.minusMonths(Long.MIN_VALUE));
        show("partials 13", month.compareTo(YearMonth.of(2024, 9)), month.isAfter(YearMonth.of(2024, 9)),
            month.isBefore(YearMonth.of(2024, 9)), month.equals(YearMonth.of(2024, 9)));
        show("partials 14", month.hashCode(), month.equals(month), month.equals(null));
        show("partials 15", day.getMonthValue(), day.getMonth(), day.getDayOfMonth());
        show("partials 16", day.isValidYear(7), day.withMonth(7), day.withDayOfMonth(7), day.atYear(7));
        show("partials 17", day.compareTo(MonthDay.of(2, 3)), day.isAfter(MonthDay.of(2, 3)),
            day.isBefore(MonthDay.of(2, 3)), day.equals(MonthDay.of(2, 3)));
        show("partials 18", day.hashCode(), day.equals(day), day.equals(null));
        show("partials 19", MonthDay.of(1, 31).with(Month.APRIL), DATE.withYear(2023).with(day),
            day.range(ChronoField.DAY_OF_MONTH), day.range(ChronoField.MONTH_OF_YEAR));
        attempt("partials 20", () -> MonthDay.of(2, 30));
        attempt("partials 21", () -> MonthDay.of(13, 1));
        attempt("partials 22", () -> day.withMonth(0));
        attempt("partials 23", () -> Month.of(0));
        attempt("partials 24", () -> DayOfWeek.of(8));
        attempt("partials 25", () -> IsoEra.of(2));
        attempt("partials 26", () -> Month.valueOf("May"));
        attempt("partials 27", () -> DayOfWeek.valueOf("MONDAY"));
        attempt("partials 28", () -> IsoEra.valueOf("CE"));
        for (Month m : Month.values()) show("month", m, m.getValue(), m.minLength(), m.maxLength(), m.firstDayOfYear(true), m.firstMonthOfQuarter(), m.plus(-25), m.minus(Long.MIN_VALUE), DATE.with(m));
        for (DayOfWeek d : DayOfWeek.values()) show("weekday", d, d.getValue(), d.plus(-25), d.minus(Long.MIN_VALUE), DATE.with(d));
    }

    static void amounts() {
        Duration d = Duration.ofDays(2).plus(Duration.ofHours(3)).plus(Duration.ofMinutes(4)).plus(Duration.ofMillis(5678));
        for (Duration each : List.of(d, d.negated(), Duration.ofNanos(-1), Duration.ZERO)) {
        show("amounts 1", each.isPositive(), each.isZero(), each.isNegative(), each.getSeconds(), each.getNano(),
            each.abs(), each.toDays(), each.toHours(), each.toMinutes(), each.toSeconds(), each.toMillis(),
            each.toNanos(), each.toDaysPart(), each.toHoursPart(), each.toMinutesPart(), each.toSecondsPart(),
            each.toMillisPart(), each.toNanosPart(), each.getUnits());
        }
        show("amounts 2", d.plusDays(13), d.plusHours(13), d.plusMinutes(13), d.plusSeconds(13), d.plusMillis(13),
            d.plusNanos(13), d.minusDays(13), d.minusHours(13), d.minusMinutes(13), d.minusSeconds(13),
            d.minusMillis(13), d.minusNanos(13));
        attempt("amounts 3", () -> d.minusDays(Long.MIN_VALUE));
        attempt("amounts 4", () -> d.minusNanos(Long.MIN_VALUE));
        show("amounts 5", d.withSeconds(1), d.withNanos(1), d.get(ChronoUnit.SECONDS), d.get(ChronoUnit.NANOS),
            Duration.from(d).equals(d), Duration.of(3, ChronoUnit.HALF_DAYS));
        attempt("amounts 6", () -> d.get(ChronoUnit.DAYS));
        attempt("amounts 7", () -> Duration.from(Period.ofDays(1)));
        attempt("amounts 8", () -> Duration.ofDays(Long.MAX_VALUE));
        attempt("amounts 9", () -> d.dividedBy(Duration.ZERO));
        attempt("amounts 10", () -> Duration.ZERO.dividedBy(Duration.ZERO));
        attempt("amounts 11", () -> d.dividedBy(0));
        Period p = Period.ofYears(1).plus(Period.ofMonths(14)).minus(Period.ofWeeks(1));
        show("amounts 12", p.getYears(), p.getMonths(), p.getDays(), p.isZero(), p.isNegative(), p.negated(),
            p.toTotalMonths(), p.getUnits(), p.getChronology());
        show("amounts 13", p.withYears(7), p.withMonths(7), p.withDays(7));
        show("amounts 14", p.plusYears(13), p.plusMonths(13), p.plusDays(13), p.minusYears(13), p.minusMonths(13),
            p.minusDays(13));
        attempt("amounts 15", () -> p.minusYears(Long.MIN_VALUE));
        attempt("amounts 16", () -> p.minusDays(Long.MIN_VALUE));
        show("amounts 17", p.get(ChronoUnit.YEARS), p.get(ChronoUnit.MONTHS), p.get(ChronoUnit.DAYS),
            p.equals(Period.of(1, 14, -7)), ChronoPeriod.between(DATE, LocalDate.EPOCH));
        attempt("amounts 18", () -> p.get(ChronoUnit.WEEKS));
        attempt("amounts 19", () -> Period.from(d));
        attempt("amounts 20", () -> Period.ofWeeks(Integer.MAX_VALUE));
    }

    static void conversions() {
        for (TemporalAccessor t : ALL) {
            show("queries " + t, t.query(TemporalQueries.zoneId()), t.query(TemporalQueries.zone()), t.query(TemporalQueries.offset()),
                t.query(TemporalQueries.chronology()), t.query(TemporalQueries.precision()), t.query(TemporalQueries.localDate()),
                t.query(TemporalQueries.localTime()), t.query(x -> x == t), TemporalQueries.precision().queryFrom(t));
            StringBuilder fields = new StringBuilder();
            for (ChronoField f : ChronoField.values()) if (f.isSupportedBy(t)) fields.append(f.getFrom(t)).append(' ');
            show("fields " + t, fields);
            attempt("year of " + t, () -> t.get(ChronoField.YEAR) + " " + t.range(ChronoField.YEAR));
        }
        for (TemporalAccessor t : List.of(ZONED, Month.MAY, DATE)) {
        attempt("conversions 1", () -> LocalDate.from(t));
        attempt("conversions 2", () -> LocalTime.from(t));
        attempt("conversions 3", () -> LocalDateTime.from(t));
        attempt("conversions 4", () -> Instant.from(t));
        attempt("conversions 5", () -> ZonedDateTime.from(t));
        attempt("conversions 6", () -> OffsetDateTime.from(t));
        attempt("conversions 7", () -> OffsetTime.from(t));
        attempt("conversions 8", () -> Year.from(t));
        attempt("conversions 9", () -> YearMonth.from(t));
        attempt("conversions 10", () -> MonthDay.from(t));
        attempt("conversions 11", () -> Month.from(t));
        attempt("conversions 12", () -> DayOfWeek.from(t));
        attempt("conversions 13", () -> ZoneId.from(t));
        attempt("conversions 14", () -> ZoneOffset.from(t));
        attempt("conversions 15", () -> Chronology.from(t));
        attempt("conversions 16", () -> ChronoLocalDate.from(t));
        attempt("conversions 17", () -> ChronoLocalDateTime.from(t));
        attempt("conversions 18", () -> ChronoZonedDateTime.from(t));
        }
        attempt("conversions 19", () -> ChronoLocalDate.from(TIME));
        attempt("conversions 20", () -> ZonedDateTime.from(LOCAL.atOffset(EAST)));
    }

    public static void main(String[] args) {
        dates();
        times();
        dateTimes();
        instants();
        partials();
        amounts();
        conversions();
    }
}

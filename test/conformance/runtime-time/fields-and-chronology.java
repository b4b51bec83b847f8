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

    record DayCount(long days) implements Temporal {
        public boolean isSupported(TemporalField field) { return field == ChronoField.EPOCH_DAY; }
        public boolean isSupported(TemporalUnit unit) { return unit == ChronoUnit.DAYS; }
        public long getLong(TemporalField field) { return days; }
        public Temporal with(TemporalField field, long value) { return new DayCount(value); }
        public Temporal plus(long amount, TemporalUnit unit) { return new DayCount(days + amount); }
        public long until(Temporal end, TemporalUnit unit) { return end.getLong(ChronoField.EPOCH_DAY) - days; }
    }

    static class Shift implements TemporalUnit {
        public Duration getDuration() { return Duration.ofHours(8); }
        public boolean isDurationEstimated() { return false; }
        public boolean isDateBased() { return false; }
        public boolean isTimeBased() { return true; }
        public <R extends Temporal> R addTo(R temporal, long amount) { return ChronoUnit.HOURS.addTo(temporal, amount * 8); }
        public long between(Temporal start, Temporal end) { return start.until(end, ChronoUnit.HOURS) / 8; }
    }

    static class Fortnight implements TemporalAmount {
        public long get(TemporalUnit unit) { return 14; }
        public List<TemporalUnit> getUnits() { return List.of(ChronoUnit.DAYS); }
        public Temporal addTo(Temporal temporal) { return temporal.plus(14, ChronoUnit.DAYS); }
        public Temporal subtractFrom(Temporal temporal) { return temporal.minus(14, ChronoUnit.DAYS); }
    }

    static void tables() {
        for (ChronoField f : ChronoField.values()) show(f.name(), f, f.ordinal(), f.getBaseUnit(), f.getRangeUnit(), f.range(), f.range().hashCode(), f.isDateBased(), f.isTimeBased(), f.getDisplayName(Locale.US), f.getDisplayName(Locale.ROOT));
        for (ChronoUnit u : ChronoUnit.values()) show(u.name(), u, u.getDuration(), u.isDurationEstimated(), u.isDateBased(), u.isTimeBased(), u.isSupportedBy(INSTANT));
        show("tables 1", ChronoField.valueOf("ERA"), ChronoUnit.valueOf("ERAS"),
            ChronoUnit.DAYS.between(LocalDate.EPOCH, DATE), ChronoField.YEAR.adjustInto(DATE, 5),
            ChronoField.DAY_OF_MONTH.rangeRefinedBy(DATE));
        ValueRange range = ValueRange.of(0, 1, 4, 6);
        show("tables 2", range.isFixed(), range.getMinimum(), range.getLargestMinimum(), range.getSmallestMaximum(),
            range.getMaximum(), range.isIntValue());
        show("tables 3", range.isValidIntValue(6), range.equals(ValueRange.of(0, 4, 6)));
        attempt("tables 4", () -> range.checkValidValue(7, null));
        attempt("tables 5", () -> range.checkValidIntValue(7, ChronoField.ERA));
        attempt("tables 6", () -> ValueRange.of(2, 1));
        attempt("tables 7", () -> ValueRange.of(2, 1, 3));
        attempt("tables 8", () -> ValueRange.of(1, 3, 2));
        attempt("tables 9", () -> ValueRange.of(2, 1, 3, 4));
        attempt("tables 10", () -> ValueRange.of(1, 5, 3, 4));
        attempt("tables 11", () -> ValueRange.of(3, 3, 2, 4));
    }

    static void derived() {
        WeekFields weeks = WeekFields.of(Locale.US);
        for (TemporalField f : List.of(IsoFields.DAY_OF_QUARTER, IsoFields.QUARTER_OF_YEAR, IsoFields.WEEK_OF_WEEK_BASED_YEAR,
                IsoFields.WEEK_BASED_YEAR, JulianFields.JULIAN_DAY, JulianFields.MODIFIED_JULIAN_DAY, JulianFields.RATA_DIE,
                weeks.dayOfWeek(), weeks.weekOfMonth(), weeks.weekOfYear(), weeks.weekOfWeekBasedYear(), weeks.weekBasedYear())) {
            show(f.toString(), f.getDisplayName(Locale.US), f.getBaseUnit(), f.getRangeUnit(), f.range(), f.isDateBased(), f.isTimeBased(), TIME.isSupported(f));
            for (int year = 2020; year < 2023; year++) {
                LocalDate day = LocalDate.of(year, 1, 1);
                show(f + " of " + day, day.getLong(f), day.range(f), day.with(f, 3));
            }
            attempt(f + " of a time", () -> TIME.getLong(f));
        }
        for (TemporalUnit u : List.of(IsoFields.QUARTER_YEARS, WeekFields.WEEK_BASED_YEARS)) show(u.toString(), u.getDuration(), u.isDurationEstimated(), u.isDateBased(), u.isTimeBased(), DATE.isSupported(u), DATE.plus(7, u), u.between(LocalDate.EPOCH, LOCAL));
        for (String tag : "und de de-DE pt-PT ar-EG en-001 dv-MV en-US-u-fw-tue en-US-u-rg-gbzzzz".split(" ")) show(tag, WeekFields.of(Locale.forLanguageTag(tag)));
        show("derived 1", weeks.getFirstDayOfWeek(), weeks.getMinimalDaysInFirstWeek(), weeks.hashCode(),
            weeks.equals(WeekFields.SUNDAY_START));
        attempt("derived 2", () -> WeekFields.of(DayOfWeek.MONDAY, 0));
    }

    static void adjusters() {
        show("adjusters 1", LOCAL.with(TemporalAdjusters.firstDayOfMonth()),
            LOCAL.with(TemporalAdjusters.lastDayOfMonth()), LOCAL.with(TemporalAdjusters.firstDayOfNextMonth()),
            LOCAL.with(TemporalAdjusters.firstDayOfYear()), LOCAL.with(TemporalAdjusters.lastDayOfYear()),
            LOCAL.with(TemporalAdjusters.firstDayOfNextYear()));
        show("adjusters 2", DATE.with(TemporalAdjusters.firstInMonth(DayOfWeek.WEDNESDAY)),
            DATE.with(TemporalAdjusters.lastInMonth(DayOfWeek.WEDNESDAY)),
            DATE.with(TemporalAdjusters.next(DayOfWeek.WEDNESDAY)),
            DATE.with(TemporalAdjusters.nextOrSame(DayOfWeek.WEDNESDAY)),
            DATE.with(TemporalAdjusters.previous(DayOfWeek.WEDNESDAY)),
            DATE.with(TemporalAdjusters.previousOrSame(DayOfWeek.WEDNESDAY)));
        show("adjusters 3", ZONED.with(TemporalAdjusters.ofDateAdjuster(day -> day.plusDays(99))),
            DATE.with(t -> t.plus(2, ChronoUnit.DAYS)));
        for (TemporalAccessor t : ALL) if (t instanceof TemporalAdjuster adjuster) show("adjust by " + t, adjuster.adjustInto(OffsetDateTime.of(1999, 9, 9, 9, 9, 9, 9, ZoneOffset.UTC)));
    }

    static void chronology() {
        Chronology iso = Chronology.of("ISO");
        show("chronology 1", iso.getId(), iso.getCalendarType(), iso.eras(), iso.isIsoBased());
        show("chronology 2", iso.date(DATE), iso.date(1, 2, 3), iso.date(IsoEra.BCE, 1, 2, 3), iso.dateYearDay(1, 99),
            iso.dateYearDay(IsoEra.CE, 1, 99), iso.dateEpochDay(9), iso.localDateTime(ZONED), iso.zonedDateTime(ZONED),
            iso.zonedDateTime(INSTANT, PARIS), iso.isLeapYear(2000), iso.eraOf(1), iso.range(ChronoField.ERA),
            iso.period(1, 2, 3), iso.compareTo(iso), iso.equals(Chronology.ofLocale(Locale.US)),
            iso.hashCode() == iso.hashCode(), iso.epochSecond(2020, 1, 2, 3, 4, 5, EAST),
            iso.epochSecond(IsoEra.BCE, 2020, 1, 2, 3, 4, 5, EAST), iso.dateNow(Clock.fixed(INSTANT, PARIS)),
            iso.dateNow().isAfter(DATE), iso.dateNow(PARIS).isAfter(DATE), Arrays.toString(IsoEra.values()));
        ChronoLocalDate date = DATE;
        ChronoLocalDateTime<?> local = date.plus(1, ChronoUnit.DAYS).atTime(TIME);
        ChronoZonedDateTime<?> zoned = local.atZone(EAST);
        show("chronology 3", ChronoLocalDate.timeLineOrder().compare(date, LocalDate.EPOCH),
            ChronoLocalDateTime.timeLineOrder().compare(local, LOCAL),
            ChronoZonedDateTime.timeLineOrder().compare(zoned, ZONED), zoned.toLocalDate().lengthOfYear());
        attempt("chronology 4", () -> Chronology.of("Mayan"));
        attempt("chronology 5", () -> Chronology.ofLocale(Locale.forLanguageTag("en-u-ca-mayan")));
    }

    static void userTypes() {
        Temporal day = new DayCount(19_000);
        show("userTypes 1", day.plus(Period.ofDays(2)), day.minus(Period.ofDays(2)), day.minus(3, ChronoUnit.DAYS),
            day.with(DATE), day.range(ChronoField.EPOCH_DAY), day.query(TemporalQueries.localDate()),
            day.query(TemporalQueries.chronology()), day.query(TemporalQueries.localTime()),
            day.query(TemporalQueries.zone()), LocalDate.EPOCH.until(day, ChronoUnit.YEARS));
        attempt("userTypes 2", () -> day.get(ChronoField.EPOCH_DAY));
        attempt("userTypes 3", () -> day.get(ChronoField.YEAR));
        TemporalUnit shift = new Shift();
        for (TemporalAccessor t : ALL) if (t instanceof Temporal temporal) show("shifts in " + t, temporal.isSupported(shift));
        show("userTypes 4", LOCAL.plus(4, shift), LOCAL.truncatedTo(shift), LOCAL.until(LOCAL.plusDays(2), shift),
            Duration.of(4, shift));
        TemporalAmount fortnight = new Fortnight();
        show("userTypes 5", Period.from(fortnight), Duration.from(fortnight), ZONED.plus(fortnight),
            ZONED.minus(fortnight));
    }

    public static void main(String[] args) {
        tables();
        derived();
        adjusters();
        chronology();
        userTypes();
    }
}

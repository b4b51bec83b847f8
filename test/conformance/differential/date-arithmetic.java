import java.time.*;
import java.time.chrono.*;
import java.time.format.ResolverStyle;
import java.time.temporal.*;
import java.util.*;
import java.util.function.Supplier;

/** Random arithmetic on every java.time type, with values at the ends of their ranges and around zone transitions. */
public class Main {
    static long state;
    /** Zones whose offsets since 1970 no recent release of the zone database has changed. */
    static final String[] ZONES = {"Europe/Paris", "America/New_York", "Australia/Lord_Howe", "Asia/Kolkata",
        "America/St_Johns", "Pacific/Apia", "Europe/London", "UTC", "GMT+02:30", "-05:00"};
    static final List<TemporalField> FIELDS = new ArrayList<>(List.of(ChronoField.values()));
    static final List<TemporalUnit> UNITS = new ArrayList<>(List.of(ChronoUnit.values()));

    static long next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 29);
    }

    static int below(int bound) {
        return (int) ((next() >>> 33) % bound);
    }

    static <T> T pick(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    static long amount() {
        return switch (below(10)) {
            case 0 -> pick(List.of(Long.MIN_VALUE, Long.MAX_VALUE, (long) Integer.MIN_VALUE, (long) Integer.MAX_VALUE, 0L));
            case 1, 2 -> next() >> below(64);
            case 3, 4 -> below(2000) - 1000;
            case 5, 6 -> below(70) - 5;
            default -> below(15) - 2;
        };
    }

    static LocalDate date() {
        return switch (below(12)) {
            case 0 -> LocalDate.MIN.plusDays(400 + below(400));
            case 1 -> LocalDate.MAX.minusDays(400 + below(400));
            case 2 -> LocalDate.ofEpochDay(next() >> (26 + below(30)));
            case 3 -> LocalDate.of(below(4) - 2, 1, 1).plusDays(below(366));
            case 4, 5 -> LocalDate.of(1995 + below(40), 1 + below(12), 1).minusDays(below(4));
            case 6 -> LocalDate.of(1995 + below(40), 1, 1).plusDays(below(14) - 7);
            default -> LocalDate.ofEpochDay(17000 + below(3000));
        };
    }

    static LocalTime time() {
        return switch (below(6)) {
            case 0 -> pick(List.of(LocalTime.MIN, LocalTime.MAX, LocalTime.NOON));
            case 1 -> LocalTime.of(below(24), below(60));
            case 2 -> LocalTime.of(below(24), below(60), below(60), below(1000) * 1_000_000);
            default -> LocalTime.ofNanoOfDay((next() >>> 1) % 86_400_000_000_000L);
        };
    }

    static ZoneOffset offset() {
        return ZoneOffset.ofTotalSeconds(below(4) == 0 ? below(129_601) - 64_800 : (below(145) - 72) * 900);
    }

    static ZonedDateTime zoned() {
        ZoneId zone = ZoneId.of(ZONES[below(ZONES.length)]);
        if (below(5) == 0) return date().atTime(time()).atZone(zone);
        Instant start = Instant.ofEpochSecond(below(2_000_000_000) * (below(8) == 0 ? 5000L : 1L));
        var transition = zone.getRules().nextTransition(start);
        if (transition == null) return start.atZone(zone);
        return transition.getDateTimeBefore().plusDays(below(3) - 1).plusMinutes((below(9) - 4) * 30).atZone(zone);
    }

    static Temporal temporal(int kind) {
        return switch (kind) {
            case 0 -> date();
            case 1 -> time();
            case 2 -> date().atTime(time());
            case 3 -> below(10) == 0 ? pick(List.of(Instant.MIN, Instant.MAX)) : date().atTime(time()).toInstant(offset());
            case 4 -> zoned();
            case 5 -> date().atTime(time()).atOffset(offset());
            case 6 -> time().atOffset(offset());
            case 7 -> Year.from(date());
            default -> YearMonth.from(date());
        };
    }

    static Duration duration() {
        return Duration.ofSeconds(amount(), below(2) == 0 ? 0 : below(1_000_000_000));
    }

    static Period period() {
        return Period.of((int) amount(), below(3) == 0 ? 0 : (int) amount(), (int) amount());
    }

    static TemporalAdjuster adjuster() {
        DayOfWeek day = DayOfWeek.of(1 + below(7));
        if (below(3) == 0 && temporal(below(9)) instanceof TemporalAdjuster value) return value;
        return pick(List.of(TemporalAdjusters.firstDayOfMonth(), TemporalAdjusters.lastDayOfMonth(),
            TemporalAdjusters.firstDayOfNextMonth(), TemporalAdjusters.firstDayOfYear(), TemporalAdjusters.lastDayOfYear(),
            TemporalAdjusters.firstDayOfNextYear(), TemporalAdjusters.firstInMonth(day), TemporalAdjusters.lastInMonth(day),
            TemporalAdjusters.dayOfWeekInMonth(below(13) - 6, day), TemporalAdjusters.next(day),
            TemporalAdjusters.nextOrSame(day), TemporalAdjusters.previous(day), TemporalAdjusters.previousOrSame(day), day,
            Month.of(1 + below(12)), MonthDay.from(date()), offset(), IsoEra.of(below(2))));
    }

    static void show(String label, Supplier<Object> action) {
        String result;
        try {
            result = String.valueOf(action.get());
        } catch (RuntimeException e) {
            // The wording of a failed cast is the JVM's own.
            result = e.getClass().getSimpleName() + (e instanceof ClassCastException ? "" : ": " + e.getMessage());
            // Parsed fields are listed in the order of their identity hashes.
            result = result.replaceAll("\\{.*}", "{...}");
        }
        System.out.println(label + " = " + result);
    }

    static Object truncated(Temporal value, TemporalUnit unit) {
        return switch (value) {
            case LocalTime t -> t.truncatedTo(unit);
            case LocalDateTime t -> t.truncatedTo(unit);
            case Instant t -> t.truncatedTo(unit);
            case ZonedDateTime t -> t.truncatedTo(unit);
            case OffsetDateTime t -> t.truncatedTo(unit);
            case OffsetTime t -> t.truncatedTo(unit);
            default -> value;
        };
    }

    @SuppressWarnings("unchecked")
    static void temporals() {
        int kind = below(9);
        Temporal a = temporal(kind);
        Temporal b = temporal(kind);
        Temporal end = below(6) == 0 ? temporal(below(9)) : b;
        TemporalUnit unit = pick(UNITS);
        TemporalField field = pick(FIELDS);
        long n = amount();
        TemporalAmount amount = below(2) == 0 ? duration() : period();
        TemporalAdjuster adjuster = adjuster();
        show(a + " hash, order with " + b, () -> a.hashCode() + " " + ((Comparable<Object>) a).compareTo(b) + " " + a.equals(b));
        show(a + " plus " + n + " " + unit, () -> a.plus(n, unit));
        show(a + " minus " + n + " " + unit, () -> a.minus(n, unit));
        show(a + " until " + end + " " + unit, () -> a.isSupported(unit) + " " + a.until(end, unit));
        show(a + " between " + end, () -> Duration.between(a, end));
        show(a + " range " + field, () -> a.isSupported(field) + " " + a.range(field) + " " + a.getLong(field));
        show(a + " get " + field, () -> a.get(field));
        show(a + " with " + field + " " + n, () -> a.with(field, n));
        show(a + " plus " + amount, () -> a.plus(amount));
        show(a + " minus " + amount, () -> a.minus(amount));
        show(a + " adjusted" + (adjuster instanceof TemporalAccessor ? " by " + adjuster : ""), () -> a.with(adjuster));
        show(a + " truncated " + unit, () -> truncated(a, unit));
    }

    static void amounts() {
        Duration d = duration();
        Duration e = duration();
        Period p = period();
        Period q = period();
        long n = amount();
        TemporalUnit unit = pick(UNITS);
        LocalDate from = date();
        LocalDate to = date();
        show(d + " hash, order with " + e, () -> d.hashCode() + " " + d.compareTo(e));
        show(d + " plus " + e, () -> d.plus(e) + " " + d.minus(e));
        show(d + " plus " + n + " " + unit, () -> d.plus(n, unit) + " " + d.minus(n, unit));
        show(d + " times " + n, () -> d.multipliedBy(n));
        show(d + " over " + n, () -> d.dividedBy(n));
        show(d + " over " + e, () -> d.dividedBy(e));
        show(d + " truncated " + unit, () -> d.truncatedTo(unit));
        show(d + " millis", () -> d.toMillis() + " " + d.toHoursPart() + " " + d.toNanos());
        show(p + " normalized", () -> p.hashCode() + " " + p.normalized());
        show(p + " plus " + q, () -> p.plus(q) + " " + p.minus(q));
        show(p + " times " + n, () -> p.minusDays(n) + " " + p.multipliedBy((int) n));
        show(from + " period to " + to, () -> Period.between(from, to));
    }

    static String mutated(Object value) {
        StringBuilder text = new StringBuilder(value.toString());
        for (int edits = below(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = below(text.length());
            char letter = "0139+-:.,TtPDSWZ".charAt(below(16));
            switch (below(3)) {
                case 0 -> text.deleteCharAt(at);
                case 1 -> text.insert(at, letter);
                default -> text.setCharAt(at, letter);
            }
        }
        return text.toString();
    }

    static void texts() {
        String duration = mutated(duration());
        String period = mutated(period());
        String zone = mutated(pick(List.of("", "UTC", "GMT", "UT")) + offset());
        int kind = below(9);
        String text = mutated(temporal(kind));
        show("duration " + duration, () -> Duration.parse(duration));
        show("period " + period, () -> Period.parse(period));
        show("zone " + zone, () -> ZoneId.of(zone));
        show("parse " + kind + " " + text, () -> switch (kind) {
            case 0 -> LocalDate.parse(text);
            case 1 -> LocalTime.parse(text);
            case 2 -> LocalDateTime.parse(text);
            case 3 -> Instant.parse(text);
            case 4 -> ZonedDateTime.parse(text);
            case 5 -> OffsetDateTime.parse(text);
            case 6 -> OffsetTime.parse(text);
            case 7 -> Year.parse(text);
            default -> YearMonth.parse(text);
        });
    }

    static void zones() {
        ZonedDateTime at = zoned();
        var rules = at.getZone().getRules();
        LocalDateTime local = at.toLocalDateTime().minusMinutes(below(4) * 30);
        show(at + " around", () -> rules.previousTransition(at.toInstant()) + " " + rules.nextTransition(at.toInstant()));
        show(at + " overlap", () -> at.withEarlierOffsetAtOverlap() + " " + at.withLaterOffsetAtOverlap());
        show(local + " offsets", () -> rules.getValidOffsets(local) + " " + rules.getOffset(local) + " " + rules.getTransition(local));
    }

    static void resolving() {
        WeekFields weeks = WeekFields.of(DayOfWeek.of(1 + below(7)), 1 + below(7));
        List<TemporalField> fields = pick(List.<List<TemporalField>>of(
            List.of(ChronoField.YEAR_OF_ERA, ChronoField.ERA, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH),
            List.of(ChronoField.YEAR, ChronoField.YEAR_OF_ERA, ChronoField.DAY_OF_YEAR),
            List.of(ChronoField.PROLEPTIC_MONTH, ChronoField.ALIGNED_WEEK_OF_MONTH, ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH),
            List.of(ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.ALIGNED_WEEK_OF_MONTH, ChronoField.DAY_OF_WEEK),
            List.of(ChronoField.YEAR, ChronoField.ALIGNED_WEEK_OF_YEAR, ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR),
            List.of(ChronoField.YEAR, ChronoField.ALIGNED_WEEK_OF_YEAR, ChronoField.DAY_OF_WEEK),
            List.of(IsoFields.DAY_OF_QUARTER, IsoFields.QUARTER_OF_YEAR, ChronoField.YEAR),
            List.of(IsoFields.WEEK_OF_WEEK_BASED_YEAR, IsoFields.WEEK_BASED_YEAR, ChronoField.DAY_OF_WEEK),
            List.of(weeks.weekOfMonth(), ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_WEEK),
            List.of(weeks.weekOfYear(), ChronoField.YEAR, ChronoField.DAY_OF_WEEK),
            List.of(weeks.weekOfWeekBasedYear(), weeks.weekBasedYear(), ChronoField.DAY_OF_WEEK),
            List.of(weeks.dayOfWeek()), List.of(JulianFields.JULIAN_DAY), List.of(ChronoField.EPOCH_DAY)));
        LocalDate date = LocalDate.of(1995 + below(40), 1 + below(12), 1).plusDays(below(10) - 5);
        Map<TemporalField, Long> values = new LinkedHashMap<>();
        int changed = below(fields.size() + 1);
        for (TemporalField field : fields) {
            long value = date.getLong(field);
            if (changed-- == 0) value = below(2) == 0 ? value + below(9) - 4 : field.range().getMaximum() + below(2);
            if (below(12) != 0 || field == fields.get(0)) values.put(field, value);
        }
        ResolverStyle style = pick(List.of(ResolverStyle.values()));
        show(style + " " + values, () -> (fields.get(0) instanceof ChronoField
            ? IsoChronology.INSTANCE.resolveDate(values, style)
            : fields.get(0).resolve(values, date, style)) + " " + values);
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        FIELDS.addAll(List.of(IsoFields.DAY_OF_QUARTER, IsoFields.QUARTER_OF_YEAR, IsoFields.WEEK_OF_WEEK_BASED_YEAR,
            IsoFields.WEEK_BASED_YEAR, JulianFields.JULIAN_DAY, JulianFields.MODIFIED_JULIAN_DAY, JulianFields.RATA_DIE));
        for (WeekFields weeks : List.of(WeekFields.ISO, WeekFields.SUNDAY_START, WeekFields.of(DayOfWeek.FRIDAY, 7))) {
            FIELDS.addAll(List.of(weeks.dayOfWeek(), weeks.weekOfMonth(), weeks.weekOfYear(), weeks.weekOfWeekBasedYear(),
                weeks.weekBasedYear()));
        }
        UNITS.addAll(List.of(IsoFields.QUARTER_YEARS, IsoFields.WEEK_BASED_YEARS));
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            temporals();
            amounts();
            texts();
            zones();
            resolving();
        }
    }
}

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
            show(label, e, e.getCause() == null ? null : e.getCause().getClass());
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

    static void amounts() {
        for (String text : "PT20.345S -P2DT-3H+4M pt-0,5s PT1.S P PT P1DT P1Dt PT1.0123456789S P9223372036854775807D PT99999999999999999999S P1DT9223372036854775807S -PT-9223372036854775808S".split(" ")) attempt(text, () -> Duration.parse(text));
        for (String text : "P1Y2M3W4D -p1y-2d P P1D1Y P2147483648D -P-2147483648D P2147483647W".split(" ")) attempt(text, () -> Period.parse(text));
    }

    static void values() {
        attempt("values 1", () -> LocalDate.parse("2024-02-29"));
        attempt("values 2", () -> LocalDate.parse("2023-02-29"));
        attempt("values 3", () -> LocalTime.parse("10:15"));
        attempt("values 4", () -> LocalDateTime.parse("2024-02-29T10:15:30.5"));
        attempt("values 5", () -> OffsetTime.parse("10:15+01:00"));
        attempt("values 6", () -> OffsetDateTime.parse("2024-02-29T10:15Z"));
        attempt("values 7", () -> ZonedDateTime.parse("2024-10-27T02:30+01:00[Europe/Paris]"));
        attempt("values 8", () -> Instant.parse("2024-02-29T10:15:30Z"));
        attempt("values 9", () -> Year.parse("44"));
        attempt("values 10", () -> Year.parse("+12345"));
        attempt("values 11", () -> Year.parse("12345"));
        attempt("values 12", () -> YearMonth.parse("2024-02"));
        attempt("values 13", () -> YearMonth.parse("2024-1"));
        attempt("values 14", () -> MonthDay.parse("--02-29"));
        attempt("values 15", () -> MonthDay.parse("02-28"));
        attempt("values 16", () -> LocalDate.parse(null));
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern("d MMM uuuu");
        show("values 17", LocalDate.parse("3 May 2020", formatter), YearMonth.parse("3 May 2020", formatter),
            ZONED.format(formatter), ((ChronoLocalDate) DATE).format(formatter));
    }

    static void names() {
        for (TextStyle style : TextStyle.values()) show(style.name(), Month.MAY.getDisplayName(style, Locale.US), DayOfWeek.FRIDAY.getDisplayName(style, Locale.GERMANY), IsoEra.CE.getDisplayName(style, Locale.US), PARIS.getDisplayName(style, Locale.US), EAST.getDisplayName(style, Locale.US), IsoChronology.INSTANCE.getDisplayName(style, Locale.US));
    }

    public static void main(String[] args) {
        amounts();
        values();
        names();
    }
}

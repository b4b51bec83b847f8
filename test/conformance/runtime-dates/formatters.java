import java.text.*;
import java.time.*;
import java.time.chrono.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

import static java.time.temporal.ChronoField.*;

public class Formatters {
    static final ZonedDateTime MOMENT = ZonedDateTime.of(2020, 9, 3, 14, 4, 5, 678_000_000, ZoneId.of("America/New_York"));

    interface Action {
        Object run() throws Exception;
    }

    static void show(String label, Action action) {
        try {
            System.out.println(label + ": " + action.run());
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static DateTimeFormatterBuilder builder() {
        return new DateTimeFormatterBuilder();
    }

    static void roundTrip(String label, DateTimeFormatter formatter) {
        show(label, () -> formatter.format(MOMENT) + " -> " + formatter.parse(formatter.format(MOMENT)));
    }

    public static void main(String[] args) {
        locales();
        builders();
        refusals();
        settings();
        parsing();
    }

    static void locales() {
        for (String tag : List.of("und", "en-US", "en-GB", "en-CA", "en-AU", "en-IN", "de-DE", "fr-FR", "es-MX", "ja-JP", "zh-TW")) {
            Locale locale = Locale.forLanguageTag(tag);
            show(tag, () -> MOMENT.format(DateTimeFormatter.ofPattern("G GGGG GGGGG|MMM MMMM LLL|E EEEE ccccc|QQQ qqqq|a B BBBBB|O|Y w e", locale)));
            for (FormatStyle style : FormatStyle.values())
                show(tag + " " + style, () -> DateTimeFormatterBuilder.getLocalizedDateTimePattern(style, style, IsoChronology.INSTANCE, locale) + " | " + DateTimeFormatter.ofLocalizedDate(style).withLocale(locale).format(MOMENT));
        }
        for (String tag : List.of("ru-RU", "pl-PL", "tr-TR"))
            show(tag, () -> MOMENT.format(DateTimeFormatter.ofPattern("G MMM MMMM LLLL E EEEE a", Locale.forLanguageTag(tag))));
        roundTrip("full", DateTimeFormatter.ofLocalizedDateTime(FormatStyle.FULL));
        roundTrip("mixed", DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT));
        roundTrip("time", DateTimeFormatter.ofLocalizedTime(FormatStyle.valueOf("MEDIUM")));
        show("plain space", () -> DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT).parse("2:04 PM"));
        show("lenient space", () -> builder().parseLenient().appendLocalized(null, FormatStyle.SHORT).toFormatter().parse("2:04 PM"));
        show("styles", () -> TextStyle.valueOf("SHORT").asStandalone() + " " + TextStyle.NARROW_STANDALONE.asNormal() + " " + SignStyle.valueOf("NEVER") + " " + ResolverStyle.valueOf("SMART"));
    }

    static void builders() {
        roundTrip("text", builder().appendText(MONTH_OF_YEAR, Map.of(9L, "ninth")).toFormatter());
        roundTrip("nameless", builder().appendText(DAY_OF_MONTH).toFormatter());
        roundTrip("defaults", builder().appendPattern("uuuu-MM").parseDefaulting(DAY_OF_MONTH, 1).toFormatter());
        roundTrip("optional", builder().padNext(6, '*').appendValue(YEAR).appendOptional(DateTimeFormatter.ofPattern("-DDD")).appendLiteral('!').toFormatter());
        roundTrip("chronology", builder().appendChronologyId().appendLiteral(" ").appendChronologyText(TextStyle.FULL).toFormatter());
        roundTrip("preferred", builder().appendZoneText(TextStyle.SHORT, Set.of(ZoneId.of("America/Toronto"))).toFormatter());
        roundTrip("generic", builder().appendGenericZoneText(TextStyle.FULL).toFormatter());
        roundTrip("zone or offset", builder().appendZoneOrOffsetId().toFormatter());
        for (int digits : new int[] {-1, 0, 2, 9}) show("instant " + digits, () -> builder().appendInstant(digits).toFormatter().format(MOMENT));
    }

    static void refusals() {
        for (String pattern : List.of("b", "p", "'a", "]", "#", "cc", "ddd", "V", "OO", "BB", "y".repeat(20), "S".repeat(10), "'a''b'''"))
            show(pattern, () -> DateTimeFormatter.ofPattern(pattern));
        List<Action> actions = List.of(() -> builder().appendValue(YEAR, 0), () -> builder().appendValue(YEAR, 3, 2, SignStyle.NORMAL),
            () -> builder().appendValueReduced(YEAR, 1, 11, 1), () -> builder().appendValueReduced(DAY_OF_MONTH, 2, 2, 100), () -> builder().appendValueReduced(YEAR, 10, 10, 1),
            () -> builder().appendFraction(DAY_OF_MONTH, 0, 2, true), () -> builder().appendInstant(10), () -> builder().appendOffset("x", "Z"),
            () -> builder().appendLocalizedOffset(TextStyle.NARROW), () -> builder().appendLocalized(null, null), () -> builder().padNext(0), () -> builder().optionalEnd(),
            () -> DateTimeFormatter.ofPattern(null), () -> DateTimeFormatter.ISO_DATE.format(null), () -> DateTimeFormatter.ISO_DATE.toFormat().format("x"),
            () -> DateTimeFormatter.ISO_DATE.toFormat().format(LocalTime.NOON), () -> DateTimeFormatter.ISO_TIME.withZone(ZoneOffset.UTC).format(OffsetTime.MIN));
        for (Action action : actions) show("refused", action);
    }

    static void settings() {
        DateTimeFormatter formatter = DateTimeFormatter.ISO_DATE_TIME.withZone(ZoneId.of("Asia/Tokyo"));
        show("zone", () -> formatter.format(MOMENT.toInstant()) + " " + formatter.format(MOMENT.toLocalDateTime()) + " " + formatter.parse("2020-01-01T00:00", Instant::from));
        show("zone only", () -> DateTimeFormatter.ofPattern("HH z").withZone(MOMENT.getZone()).format(LocalTime.NOON) + DateTimeFormatter.ofPattern(" z").withZone(MOMENT.getZone()).format(MOMENT.toLocalDateTime()));
        show("getters", () -> Arrays.asList(formatter.getZone(), formatter.getChronology(), formatter.getLocale(), formatter.getDecimalStyle(), formatter.getResolverFields(), DateTimeFormatter.ISO_TIME.getChronology()));
        DecimalStyle style = DecimalStyle.ofDefaultLocale().withZeroDigit('a').withPositiveSign('p').withNegativeSign('m').withDecimalSeparator(',');
        show("decimal", () -> style + " " + style.hashCode() + style.equals(DecimalStyle.STANDARD) + DecimalStyle.of(Locale.GERMANY) + DecimalStyle.getAvailableLocales().contains(Locale.US));
        roundTrip("digits", DateTimeFormatter.ISO_LOCAL_DATE_TIME.withDecimalStyle(style));
        roundTrip("localized by", DateTimeFormatter.ISO_LOCAL_TIME.localizedBy(Locale.FRANCE));
        show("resolver fields", () -> DateTimeFormatter.ofPattern("uuuu MM DDD").withResolverFields(YEAR, DAY_OF_YEAR).parse("2020 01 100"));
        var text = new StringBuilder(">");
        formatter.formatTo(MOMENT, text);
        show("appended", () -> text);
    }

    static void parsing() {
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern("uuuu-MM-dd[ HH:mm]");
        for (String text : List.of("2020-02-30", "2020-01-01 24:00", "2020-13-01", "2020-01-01 x", "9".repeat(70)))
            show("best", () -> formatter.parseBest(text, LocalDateTime::from, LocalDate::from));
        show("none best", () -> formatter.parseBest("2020-01-01", LocalTime::from, Instant::from));
        var position = new ParsePosition(1);
        show("position", () -> formatter.parse(">2020-01-01 and on", position) + " " + position);
        show("unresolved", () -> formatter.parseUnresolved("2020-00-99", new ParsePosition(0)).getLong(DAY_OF_MONTH) + " " + formatter.parseUnresolved("x", new ParsePosition(0)));
        show("leap second", () -> DateTimeFormatter.ISO_INSTANT.parse("2016-12-31T23:59:60Z").query(DateTimeFormatter.parsedLeapSecond()));
        show("end of day", () -> DateTimeFormatter.ISO_INSTANT.parse("2016-12-31T24:00:00+01:00", Instant::from));
        show("epoch", () -> builder().appendValue(INSTANT_SECONDS).appendValue(MILLI_OF_SECOND, 3).toFormatter().withZone(ZoneOffset.UTC).parse("1599156245678", ZonedDateTime::from));
        for (String name : List.of("EDT", "EST", "ET"))
            show("overlap " + name, () -> ZonedDateTime.parse("2021-11-07 01:30 " + name, DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z")));
        for (String text : List.of("2020", "+12345", "2020-02", "--02-30", "--02-29", "2020-02-29", "10:15", "10:15:30.5+01", "2020-02-29T10:15", "2020-02-29t10:15:30z", "2020-02-29T10:15+02:00[Europe/Paris]")) {
            List<Action> parsers = List.of(() -> Year.parse(text).format(DateTimeFormatter.ofPattern("yy")), () -> YearMonth.parse(text).format(DateTimeFormatter.ofPattern("MMM")),
                () -> MonthDay.parse(text).format(DateTimeFormatter.ofPattern("d")), () -> LocalDate.parse(text).format(formatter), () -> LocalTime.parse(text).format(DateTimeFormatter.ISO_TIME),
                () -> OffsetTime.parse(text).format(DateTimeFormatter.ISO_TIME), () -> LocalDateTime.parse(text).format(formatter), () -> OffsetDateTime.parse(text).format(formatter),
                () -> ZonedDateTime.parse(text), () -> Instant.parse(text));
            for (Action parser : parsers) show("default parser", parser);
        }
        for (TextStyle style : TextStyle.values())
            show("display " + style, () -> List.of(Month.MAY.getDisplayName(style, Locale.US), DayOfWeek.SUNDAY.getDisplayName(style, Locale.US), IsoEra.CE.getDisplayName(style, Locale.US), MOMENT.getZone().getDisplayName(style, Locale.US)));
        show("chronology name", () -> IsoChronology.INSTANCE.getDisplayName(TextStyle.FULL, Locale.FRANCE));
        show("chronology name without a style", () -> IsoChronology.INSTANCE.getDisplayName(null, Locale.US));
        show("chronology name without a locale", () -> IsoChronology.INSTANCE.getDisplayName(TextStyle.SHORT, null));
        for (String pattern : List.of("O", "OOOO"))
            for (String text : List.of("GMT+", "GMT+x", "GMT+0x", "GMT+05", "GMT+05:", "GMT+05:3", "GMT+05:3x", "GMT+05:30:1"))
                show("cut offset " + pattern, () -> DateTimeFormatter.ofPattern(pattern).parse(text));
        for (String pattern : List.of("K A", "K H", "K N"))
            show("unused hour " + pattern, () -> DateTimeFormatter.ofPattern(pattern).parse("99 0"));
        for (String pattern : List.of("pHmm", "Hpmss", "pHpmm", "pH[mm", "pHMMM")) show("padded number " + pattern, () -> DateTimeFormatter.ofPattern(pattern));
        Format format = formatter.toFormat(LocalDate::from);
        show("format", () -> format.format(MOMENT) + " " + format.parseObject("2020-01-01") + " " + format.parseObject("x", new ParsePosition(0)));
        show("format failure", () -> format.parseObject("2020-x"));
        try {
            formatter.parse("2020", Year::from);
        } catch (DateTimeParseException e) {
            show("exception", () -> e.getParsedString() + " " + e.getErrorIndex() + " " + e.getCause());
        }
    }
}

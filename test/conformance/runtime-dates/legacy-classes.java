import java.text.*;
import java.time.*;
import java.util.*;

@SuppressWarnings("deprecation")
public class LegacyClasses {
    static final long MOMENT = 1_599_156_245_678L;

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

    public static void main(String[] args) {
        conversions();
        dates();
        calendars();
        builders();
        zones();
        ownZones();
        rolls();
        formats();
        symbols();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Paris"));
        conversions();
        dates();
    }

    static void conversions() {
        ZonedDateTime zoned = Instant.ofEpochMilli(MOMENT).atZone(ZoneId.of("America/New_York"));
        for (Object value : List.of(MOMENT, -99_999_999_999_999L, new Date(MOMENT), GregorianCalendar.from(zoned), zoned, zoned.toLocalDate(), zoned.toLocalTime(), zoned.toOffsetDateTime(), zoned.toInstant(), "text")) {
            String line = "%t of " + value.getClass().getSimpleName();
            for (char letter : "HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc".toCharArray()) {
                try {
                    line += "|" + String.format("%t" + letter, value);
                } catch (IllegalFormatConversionException e) {
                    line += "|!" + e.getConversion();
                }
            }
            System.out.println(line);
        }
        show("%t flags", () -> String.format("%-12TB|%<8tY|%tc", MOMENT, null));
        for (Locale locale : List.of(Locale.ROOT, Locale.UK, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN))
            show("%t in " + locale, () -> String.format(locale, "%tA %<ta %<tB %<tb %<tp %<tr", MOMENT));
    }

    static void dates() {
        Date date = new Date(MOMENT);
        show("date", () -> date + " " + date.toGMTString() + " " + date.toLocaleString() + " " + date.hashCode() + " " + date.toInstant());
        show("getters", () -> List.of(date.getYear(), date.getMonth(), date.getDate(), date.getDay(), date.getHours(), date.getMinutes(), date.getSeconds(), date.getTimezoneOffset()));
        Date copy = (Date) date.clone();
        copy.setYear(99);
        copy.setDate(31);
        copy.setMonth(0);
        copy.setHours(25);
        copy.setMinutes(-1);
        copy.setSeconds(61);
        show("setters", () -> copy + " " + copy.before(date) + copy.after(date) + copy.compareTo(date) + copy.equals(date));
        copy.setTime(Long.MIN_VALUE);
        show("extremes", () -> copy + " " + new Date(Long.MAX_VALUE / 2) + " " + new Date(-400, 1, 29) + " " + new Date(121, 2, 28, 2, 30) + " " + new Date(121, 9, 31, 2, 30, 0));
        show("UTC", () -> Date.UTC(70, 13, 1, 1, 1, 1) + " " + new Date().after(date) + " " + Date.from(Instant.EPOCH));
        show("overflow", () -> Date.from(Instant.MAX));
        for (String text : List.of("Sat, 12 Aug 1995 13:30:00 GMT+0430", "8/12/1995 1:30 PM (a (nested) note)", "Aug 12 95 PST", "12 march 2001 -5", "1/2/03 12:00 am", "x", "2001-01-01", "May 1", "May 1 2000 ?"))
            show("parse " + text, () -> new Date(text).getTime());
    }

    static class Tens extends Calendar {
        protected void computeTime() { time = internalGet(DATE); }
        protected void computeFields() { fields[DATE] = (int) (time % 10); }
        public void add(int field, int amount) { setTimeInMillis(getTimeInMillis() + amount); }
        public void roll(int field, boolean up) { add(field, up ? 1 : -1); }
        public int getMinimum(int field) { return -3; }
        public int getMaximum(int field) { return 20; }
        public int getGreatestMinimum(int field) { return 1; }
        public int getLeastMaximum(int field) { return 5; }
    }

    static void calendars() {
        var calendar = new GregorianCalendar(2020, Calendar.FEBRUARY, 3, 14, 5);
        show("unresolved", () -> calendar + " " + calendar.isSet(Calendar.ERA));
        show("resolved", () -> calendar.getTime() + " " + calendar + " " + calendar.hashCode());
        for (int i = 0; i < Calendar.FIELD_COUNT; i++) {
            int field = i;
            show("limits " + field, () -> List.of(calendar.getMinimum(field), calendar.getGreatestMinimum(field), calendar.getLeastMaximum(field), calendar.getMaximum(field), calendar.getActualMaximum(field)));
            for (int style : new int[] {Calendar.SHORT, Calendar.LONG, Calendar.NARROW_FORMAT, Calendar.LONG_STANDALONE, Calendar.ALL_STYLES})
                if (calendar.getDisplayName(field, Calendar.SHORT, Locale.US) != null) {
                    show("name " + field + " " + style, () -> calendar.getDisplayName(field, style, Locale.US));
                    show("names", () -> calendar.getDisplayNames(field, style, Locale.US) instanceof Map<String, Integer> names ? new TreeMap<>(names) : null);
                }
        }
        Calendar other = Calendar.getInstance(Locale.GERMANY);
        other.clear();
        other.set(2020, 11, 31, 23, 59, 58);
        show("compare", () -> List.of(other.after(calendar), other.before(calendar), other.before("x"), other.equals(calendar), other.equals(other.clone())));
        show("week date", () -> List.of(other.isWeekDateSupported(), other.getWeekYear(), other.getWeeksInWeekYear(), other.getCalendarType()));
        other.setFirstDayOfWeek(Calendar.FRIDAY);
        other.setWeekDate(2021, 60, Calendar.MONDAY);
        other.roll(Calendar.MONTH, false);
        other.setTimeZone(TimeZone.getTimeZone("PST"));
        show("moved", () -> other.get(Calendar.HOUR_OF_DAY) + " " + ((GregorianCalendar) other).toZonedDateTime());
        calendar.setGregorianChange(new Date(Long.MAX_VALUE));
        calendar.setTimeInMillis(MOMENT);
        show("julian", () -> calendar.get(Calendar.DATE) + " " + calendar.isLeapYear(1900) + new GregorianCalendar().isLeapYear(1900) + calendar.getGregorianChange().getTime());
        show("bad field", () -> calendar.get(17));
        show("types", () -> new TreeSet<>(Calendar.getAvailableCalendarTypes()));
        Calendar tens = new Tens();
        tens.set(Calendar.DATE, 7);
        tens.roll(Calendar.DATE, 5);
        show("subclass", () -> List.of(tens.get(Calendar.DATE), tens.getActualMaximum(Calendar.DATE), tens.getCalendarType(), tens.isWeekDateSupported()));
        show("no week year", () -> tens.getWeekYear());
        show("no weeks", () -> tens.getWeeksInWeekYear());
    }

    static void builders() {
        show("fields", () -> new Calendar.Builder().setDate(2020, 1, 30).setTimeOfDay(1, 2, 3).setTimeZone(TimeZone.getTimeZone("GMT-3")).build());
        show("iso", () -> new Calendar.Builder().setCalendarType("iso8601").setWeekDate(2021, 1, Calendar.MONDAY).build().getTime());
        show("instant", () -> new Calendar.Builder().setLocale(Locale.UK).setWeekDefinition(3, 2).setInstant(new Date(MOMENT)).build());
        show("strict", () -> new Calendar.Builder().setLenient(false).setDate(2021, 1, 30).build());
        show("skipped", () -> new Calendar.Builder().setLenient(false).setDate(1582, 9, 10).build());
        show("both", () -> new Calendar.Builder().setInstant(1).set(1, 1));
        show("type", () -> new Calendar.Builder().setCalendarType("x"));
    }

    /** Has daylight time from 08:00 UTC on the epoch's day until 08:00 on the next. */
    static class OneSummerDay extends TimeZone {
        @Override public int getOffset(int era, int year, int month, int day, int dayOfWeek, int millis) { return 0; }
        @Override public int getRawOffset() { return 0; }
        @Override public void setRawOffset(int offset) {}
        @Override public boolean useDaylightTime() { return true; }
        @Override public boolean inDaylightTime(Date date) { return date.getTime() >= 8 * 3_600_000 && date.getTime() < 32 * 3_600_000; }
    }

    static void ownZones() {
        var zone = new OneSummerDay();
        show("own zone", () -> zone.getOffset(0) + " " + zone.getOffset(40_000_000) + " " + zone.getDSTSavings());
        show("bad style", () -> zone.getDisplayName(false, 7));
        for (int hour : new int[] {7, 8, 9, 31, 32, 33})
            show("own zone at " + hour, () -> new Calendar.Builder().setTimeZone(zone).setDate(1970, 0, 1).setTimeOfDay(hour, 30, 0).build().toInstant());
    }

    /** Across changes of offset, New Year and the Gregorian change. */
    static void rolls() {
        for (String start : List.of("2021-03-14T07:00:00Z", "2021-11-07T05:00:00Z", "2022-01-01T12:00:00Z", "2014-12-30T12:00:00Z", "1582-10-29T12:00:00Z", "0755-11-17T12:00:00Z"))
            for (int field : new int[] {Calendar.MONTH, Calendar.WEEK_OF_YEAR, Calendar.DAY_OF_YEAR, Calendar.DAY_OF_WEEK_IN_MONTH, Calendar.HOUR})
                show("roll " + start + " " + field, () -> {
                    var reached = new ArrayList<Instant>();
                    for (int amount : new int[] {-1, 1, 4, 7}) {
                        var calendar = new GregorianCalendar(TimeZone.getTimeZone("America/New_York"), start.startsWith("2022") ? Locale.GERMANY : Locale.US);
                        calendar.setTime(Date.from(Instant.parse(start)));
                        calendar.roll(field, amount);
                        reached.add(calendar.toInstant());
                    }
                    return reached;
                });
    }

    static void zones() {
        for (String id : List.of("UTC", "America/Los_Angeles", "Europe/London", "Asia/Kolkata", "Australia/Lord_Howe", "Asia/Istanbul", "JST", "GMT+5", "GMT-0830", "GMT+1:02:03", "GMT+24", "Nowhere")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            show(id, () -> List.of(zone.getID(), zone.getRawOffset(), zone.getDSTSavings(), zone.useDaylightTime(), zone.observesDaylightTime(), zone.inDaylightTime(new Date(MOMENT)),
                zone.getOffset(1, 2020, 6, 1, 1, 0), zone.getDisplayName(), zone.getDisplayName(true, TimeZone.SHORT), zone.toZoneId(), zone.hasSameRules(TimeZone.getDefault()), zone.equals(zone.clone())));
        }
        show("translated", () -> TimeZone.getTimeZone("Europe/Berlin").getDisplayName(Locale.GERMANY) + " " + TimeZone.getTimeZone("Europe/London").getDisplayName(true, TimeZone.SHORT, Locale.UK));
        show("of offset", () -> TimeZone.getTimeZone(ZoneOffset.ofHours(2)) + " " + TimeZone.getTimeZone(ZoneOffset.UTC).getID());
        show("ids", () -> Arrays.asList(TimeZone.getAvailableIDs()).contains("Europe/Rome") + " " + TimeZone.availableIDs().anyMatch("PST"::equals));
        var zone = new SimpleTimeZone(3_600_000, "Own");
        show("plain", () -> zone + zone.getDisplayName() + zone.observesDaylightTime());
        zone.setStartRule(Calendar.MARCH, 25, 0);
        zone.setEndRule(Calendar.OCTOBER, 20, Calendar.SUNDAY, 0, false);
        zone.setStartYear(2000);
        zone.setDSTSavings(1_800_000);
        show("rules", () -> zone + " " + zone.getOffset(MOMENT) + " " + zone.getOffset(0) + " " + zone.getOffset(1, 2020, 9, 18, 1, 0) + zone.inDaylightTime(new Date(MOMENT)));
        zone.setStartRule(Calendar.OCTOBER, 1, Calendar.SUNDAY, 0, true);
        zone.setEndRule(Calendar.APRIL, 1, 0);
        zone.setRawOffset(0);
        show("southern", () -> zone.getOffset(MOMENT) + " " + zone.equals(zone.clone()) + (zone.hashCode() == zone.clone().hashCode()));
        show("modes", () -> new SimpleTimeZone(0, "x", 2, -1, 1, 1, SimpleTimeZone.UTC_TIME, 9, -1, 1, 1, SimpleTimeZone.STANDARD_TIME, 5));
        show("bad rule", () -> new SimpleTimeZone(0, "x", 1, 31, 0, 1, 1, 1, 1, 1));
    }

    static void formats() {
        Date date = new Date(MOMENT);
        for (String tag : List.of("und", "en-US", "en-GB", "en-CA", "en-AU", "en-IN", "de-DE", "fr-FR", "ja-JP", "nl-NL", "sv-SE"))
            for (int i = 0; i < 4; i++) {
                int style = i;
                Locale locale = Locale.forLanguageTag(tag);
                show(tag + " " + style, () -> DateFormat.getDateInstance(style, locale).format(date) + " | " + DateFormat.getTimeInstance(Math.max(style, 1), locale).format(date));
            }
        show("defaults", () -> DateFormat.getInstance().format(MOMENT) + " " + new SimpleDateFormat().toPattern() + " " + DateFormat.getInstance().parseObject("1/2/03, 4:05 PM"));
        show("bad style", () -> DateFormat.getDateInstance(7));
        var format = new SimpleDateFormat("yyyy-MM-dd 'at' HH");
        show("object", () -> format + " " + format.hashCode() + format.equals(format.clone()) + format.toLocalizedPattern() + format.getCalendar().isLenient());
        show("unparseable", () -> format.parse("2020-01"));
        show("not a date", () -> format.format("x"));
        var position = new FieldPosition(DateFormat.Field.MONTH);
        show("position", () -> format.format(date, new StringBuffer(">"), position) + " " + position);
        AttributedCharacterIterator marked = format.formatToCharacterIterator(date);
        show("attributes", () -> marked.setIndex(5) + " " + marked.getAttributes() + " " + marked.getRunLimit());
        show("field", () -> DateFormat.Field.ofCalendarField(Calendar.HOUR) + " " + DateFormat.Field.TIME_ZONE.getCalendarField());
        format.setNumberFormat(new DecimalFormat("#,##0"));
        show("numbers", () -> format.format(date) + " " + format.getNumberFormat().isGroupingUsed());
        format.applyLocalizedPattern("D z");
        format.setCalendar(Calendar.getInstance(TimeZone.getTimeZone("Asia/Tokyo")));
        show("applied", () -> format.format(date) + " " + format.parse("3 GMT-1:30") + " " + format.parse("200 PDT") + format.getTimeZone().getID());
    }

    static void symbols() {
        var symbols = DateFormatSymbols.getInstance(Locale.US);
        show("symbols", () -> Arrays.deepToString(new String[][] {symbols.getEras(), symbols.getMonths(), symbols.getShortMonths(), symbols.getWeekdays(), symbols.getShortWeekdays(), symbols.getAmPmStrings(), symbols.getZoneStrings()[0]}));
        String[] names = "a b c d e f g h i j k l".split(" ");
        symbols.setEras(names);
        symbols.setMonths(names);
        symbols.setShortMonths(names);
        symbols.setWeekdays(names);
        symbols.setShortWeekdays(names);
        symbols.setAmPmStrings(names);
        symbols.setZoneStrings(new String[][] {{"UTC", "long", "short", "summer", "s"}});
        symbols.setLocalPatternChars("GjMtkHmsSEDFwWahKzZ");
        var format = new SimpleDateFormat("G y MMM d E a z", symbols);
        show("own symbols", () -> format.format(MOMENT) + " " + format.toLocalizedPattern() + " " + format.parse("b 2020 c 1 b b short") + format.getDateFormatSymbols().equals(symbols));
        format.setDateFormatSymbols(new DateFormatSymbols(Locale.FRENCH));
        show("french", () -> format.format(MOMENT) + " " + (symbols.hashCode() == symbols.clone().hashCode()));
    }
}

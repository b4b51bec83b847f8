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

    static void ids() {
        for (String id : "Z +1 -0130 +01:30:15 +013015 +19 +18:01 +01:60 +01-30 +0a +123 UTC GMT+0 UT-03:00 UTC+x GMT0 Etc/GMT+5 US/Eastern europe/paris Mars/Olympus 9/x X EST".split(" ")) {
            attempt("zone " + id, () -> ZoneId.of(id) + " " + ZoneId.of(id).normalized() + " " + ZoneId.of(id).hashCode());
        }
        show("ids 1", new TreeMap<>(ZoneId.SHORT_IDS), ZoneId.of("PST", ZoneId.SHORT_IDS), ZoneId.ofOffset("", EAST),
            ZoneId.getAvailableZoneIds().containsAll(List.of("Asia/Kolkata", "Asia/Calcutta", "UTC")),
            ZoneId.systemDefault().getRules().getOffset(INSTANT), ZoneOffset.of("+00:00") == ZoneOffset.UTC,
            EAST.compareTo(ZoneOffset.MAX), EAST.get(ChronoField.OFFSET_SECONDS));
        attempt("ids 2", () -> ZoneId.ofOffset("X", EAST));
        attempt("ids 3", () -> ZoneOffset.of("01:00"));
        attempt("ids 4", () -> ZoneOffset.of("*01:00"));
        attempt("ids 5", () -> ZoneOffset.ofHoursMinutes(1, -1));
        attempt("ids 6", () -> ZoneOffset.ofHoursMinutes(-1, 1));
        attempt("ids 7", () -> ZoneOffset.ofHoursMinutesSeconds(0, 1, -1));
        attempt("ids 8", () -> ZoneOffset.ofHoursMinutesSeconds(0, 0, 60));
        attempt("ids 9", () -> ZoneOffset.ofTotalSeconds(Integer.MIN_VALUE));
        attempt("ids 10", () -> ZoneId.of(null));
    }

    static void regions() {
        for (String id : List.of("Europe/Paris", "Europe/Dublin", "Australia/Lord_Howe", "Asia/Tokyo", "America/Sao_Paulo", "UTC")) {
            ZoneRules rules = ZoneId.of(id).getRules();
            show(id, rules, rules.isFixedOffset(), rules.equals(PARIS.getRules()), rules.getOffset(Instant.MIN), rules.getOffset(Instant.MAX), rules.nextTransition(Instant.MIN));
            for (int year : new int[] {1975, 2017, 2500, 123_456_789}) {
                Instant summer = LocalDate.of(year, 7, 1).atStartOfDay().toInstant(EAST);
                show(id + " " + year, rules.getStandardOffset(summer), rules.getDaylightSavings(summer), rules.isDaylightSavings(summer), rules.previousTransition(summer), rules.nextTransition(summer));
            }
        }
        ZoneOffsetTransition gap = PARIS.getRules().nextTransition(INSTANT);
        ZoneOffsetTransition overlap = PARIS.getRules().nextTransition(gap.getInstant());
        for (ZoneOffsetTransition t : List.of(gap, overlap)) {
        show("regions 1", t.getInstant(), t.toEpochSecond(), t.getDateTimeBefore(), t.getDateTimeAfter(),
            t.getDuration(), t.isGap(), t.isOverlap(), t.hashCode());
        show("regions 2", t.compareTo(gap), t.equals(gap), t.isValidOffset(t.getOffsetAfter()),
            PARIS.getRules().getValidOffsets(t.getDateTimeBefore().minusSeconds(1)));
        }
        ZonedDateTime twice = overlap.getDateTimeAfter().atZone(PARIS);
        show("regions 3", twice, twice.withLaterOffsetAtOverlap(), twice.plusHours(1).withEarlierOffsetAtOverlap(),
            twice.plusHours(1).plusDays(0), twice.with(ChronoField.OFFSET_SECONDS, 3600));
        attempt("regions 4", () -> ZoneOffsetTransition.of(LOCAL, EAST, EAST));
        attempt("regions 5", () -> ZoneOffsetTransition.of(LOCAL, EAST, ZoneOffset.UTC));
    }

    static void ownRules() {
        ZoneOffset winter = ZoneOffset.ofHours(1);
        ZoneOffset summer = ZoneOffset.ofHours(2);
        var utc = ZoneOffsetTransitionRule.TimeDefinition.valueOf("UTC");
        List<ZoneOffsetTransitionRule> yearly = new ArrayList<>();
        for (var definition : ZoneOffsetTransitionRule.TimeDefinition.values()) {
        for (int day : new int[] {8, -1, -3}) {
        var rule = ZoneOffsetTransitionRule.of(Month.OCTOBER, day, day == 8 && definition == utc ? null : DayOfWeek.SUNDAY, LocalTime.MIDNIGHT, day == -3, definition, winter, summer, winter);
        show("ownRules 1", rule.toString(), rule.getMonth(), rule.getDayOfMonthIndicator(), rule.getDayOfWeek(),
            rule.getLocalTime(), rule.isMidnightEndOfDay(), rule.getTimeDefinition(), rule.getStandardOffset(),
            rule.getOffsetBefore(), rule.getOffsetAfter(), rule.hashCode());
        show("ownRules 2", rule.createTransition(2030), rule.equals(rule));
        }
        }
        yearly.add(ZoneOffsetTransitionRule.of(Month.MARCH, -1, DayOfWeek.SUNDAY, LocalTime.NOON, false, utc, winter, winter, summer));
        yearly.add(ZoneOffsetTransitionRule.of(Month.OCTOBER, -1, DayOfWeek.SUNDAY, LocalTime.NOON, false, utc, winter, summer, winter));
        var first = List.of(ZoneOffsetTransition.of(LocalDateTime.of(1999, 12, 1, 0, 0), EAST, winter));
        ZoneRules rules = ZoneRules.of(EAST, EAST, first, first, yearly);
        show("ownRules 3", rules.toString(), rules.isFixedOffset(), rules.getTransitions(), rules.getTransitionRules());
        for (Instant at : List.of(Instant.EPOCH, INSTANT, INSTANT.plus(365_400, ChronoUnit.DAYS))) {
        show("ownRules 4", rules.getOffset(at), rules.getStandardOffset(at), rules.nextTransition(at),
            rules.previousTransition(at));
        }
        show("ownRules 5", rules.equals(ZoneRules.of(EAST, EAST, first, first, yearly)),
            rules.hashCode() == rules.hashCode(), ZoneRules.of(EAST).equals(EAST.getRules()),
            EAST.getRules().getTransitions());
        attempt("ownRules 6", () -> ZoneOffsetTransitionRule.of(Month.MAY, 0, null, TIME, false, utc, EAST, EAST, EAST));
        attempt("ownRules 7", () -> ZoneOffsetTransitionRule.of(Month.MAY, 1, null, TIME, true, utc, EAST, EAST, EAST));
        attempt("ownRules 8", () -> ZoneOffsetTransitionRule.of(Month.MAY, 1, null, TIME, false, utc, EAST, EAST, EAST));
    }

    static void clocks() {
        Clock fixed = Clock.fixed(INSTANT, PARIS);
        for (Clock clock : List.of(fixed, Clock.offset(fixed, Duration.ofHours(20)), Clock.tick(fixed, Duration.ofMinutes(7)), Clock.tick(fixed, Duration.ofNanos(250)))) {
        show("clocks 1", clock, clock.instant(), clock.millis(), clock.getZone(), clock.withZone(EAST),
            clock.hashCode(), clock.equals(Clock.fixed(INSTANT, PARIS)));
        }
        show("clocks 2", LocalDate.now(fixed), LocalTime.now(fixed), LocalDateTime.now(fixed), Instant.now(fixed),
            ZonedDateTime.now(fixed), OffsetDateTime.now(fixed), OffsetTime.now(fixed), Year.now(fixed),
            YearMonth.now(fixed), MonthDay.now(fixed));
        show("clocks 3", Clock.systemUTC(), Clock.system(PARIS).withZone(EAST), Clock.systemUTC().hashCode(),
            Clock.tickMillis(EAST), Clock.tickSeconds(EAST), Clock.tickMinutes(EAST).instant().getEpochSecond() % 60,
            Clock.systemDefaultZone().getZone().equals(ZoneId.systemDefault()),
            Math.abs(Instant.now().toEpochMilli() - System.currentTimeMillis()) < 60_000,
            LocalDateTime.now(PARIS).isAfter(LOCAL));
        attempt("clocks 4", () -> Clock.tick(fixed, Duration.ofNanos(-1)));
        attempt("clocks 5", () -> Clock.tick(fixed, Duration.ofNanos(7)));
        InstantSource source = () -> INSTANT;
        show("clocks 6", source.millis(), LocalTime.now(source.withZone(EAST).withZone(PARIS)),
            InstantSource.fixed(INSTANT), InstantSource.tick(source, Duration.ofHours(1)).instant(),
            InstantSource.offset(source, Duration.ofHours(1)).instant(), InstantSource.system(),
            InstantSource.system().withZone(EAST), InstantSource.system().instant().isAfter(INSTANT));
        Clock stepping = new Clock() {
            long seconds;
            public ZoneId getZone() { return EAST; }
            public Clock withZone(ZoneId zone) { return this; }
            public Instant instant() { return Instant.ofEpochSecond(seconds++); }
        };
        show("clocks 7", LocalTime.now(stepping), stepping.millis(), stepping instanceof InstantSource);
    }

    public static void main(String[] args) {
        ids();
        regions();
        ownRules();
        clocks();
    }
}

import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

/** Prints with random patterns, then parses the text, often damaged, in each resolver style. */
public class DateTimePatterns {
    static Random random;
    static final String[] ZONES = {"UTC", "Z", "+05:30", "-00:30:15", "GMT+2", "America/New_York", "Europe/London", "Europe/Paris", "Asia/Kolkata", "Australia/Sydney", "America/Sao_Paulo"};
    static final String[] DATES = {"yyyy-MM-dd", "uuuuMMdd", "d/M/yy", "EEE, d MMM uuuu", "G y MMMM d", "uuuu-DDD", "YYYY-ww-e", "YYwwe", "u Q M W c", "g", "uuuu[-MM[-dd]]", "u M F E", "yMMdd"};
    static final String[] TIMES = {"HH:mm", "HHmmssSSS", "h:mm a", "K:m:s.n a", "kk:mm:ss", "A", "N", "h B", "H:mm BBBB", "HH[:mm[:ss]]", "a", "ppH:ss", "Hmm"};
    static final String[] OFFSETS = {"+HH", "+HHmm", "+HH:mm", "+HHMM", "+HH:MM", "+HHMMss", "+HH:MM:ss", "+HHMMSS", "+HH:MM:SS", "+HHmmss", "+HH:mm:ss"};
    static final DateTimeFormatter[] CONSTANTS = {DateTimeFormatter.ISO_LOCAL_DATE, DateTimeFormatter.ISO_OFFSET_DATE, DateTimeFormatter.ISO_DATE,
        DateTimeFormatter.ISO_LOCAL_TIME, DateTimeFormatter.ISO_OFFSET_TIME, DateTimeFormatter.ISO_TIME, DateTimeFormatter.ISO_LOCAL_DATE_TIME,
        DateTimeFormatter.ISO_OFFSET_DATE_TIME, DateTimeFormatter.ISO_ZONED_DATE_TIME, DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ISO_ORDINAL_DATE,
        DateTimeFormatter.ISO_WEEK_DATE, DateTimeFormatter.ISO_INSTANT, DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.RFC_1123_DATE_TIME};

    static <T> T pick(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }

    static String letters(String choices) {
        return String.valueOf(choices.charAt(random.nextInt(choices.length()))).repeat(1 + random.nextInt(1 + random.nextInt(6)));
    }

    static String pattern() {
        if (random.nextBoolean()) return pick(DATES) + " " + pick(TIMES) + (random.nextBoolean() ? " " + letters("VvzOXxZ") : "");
        String pattern = "";
        for (int i = random.nextInt(3); i >= 0; i--)
            pattern += letters("GuyDMLdgQqYwWEecFaBhKkHmsSAnNVvzOXxZp") + pick(new String[] {"", " ", " ", "-", ":", "[", "'T'", "''"});
        return pattern;
    }

    static TemporalAccessor temporal() {
        long seconds = random.nextInt(8) == 0 ? random.nextLong() % 900_000_000_000L : 946_684_800L + random.nextInt(1_000_000_000);
        if (random.nextInt(4) == 0) seconds -= seconds % 21_600;
        ZonedDateTime value = Instant.ofEpochSecond(seconds, random.nextBoolean() ? 0 : random.nextInt(1000) * pick(new Integer[] {1, 1000, 1_000_000})).atZone(ZoneId.of(pick(ZONES)));
        return random.nextInt(5) > 0 ? value : pick(new TemporalAccessor[] {value.toLocalDate(), value.toLocalTime(), value.toLocalDateTime(), value.toOffsetDateTime(), value.toInstant()});
    }

    static String damage(String text) {
        if (text.isEmpty()) return text;
        int at = random.nextInt(text.length());
        return switch (random.nextInt(8)) {
            case 0 -> text.substring(0, at) + text.substring(at + 1);
            case 1 -> text.substring(0, at) + "0139+-: Z".charAt(random.nextInt(9)) + text.substring(at);
            case 2, 3 -> text.substring(0, at) + random.nextInt(10) + text.substring(at + 1);
            case 4 -> text.toLowerCase();
            default -> text;
        };
    }

    static DateTimeFormatter formatter() {
        var builder = new DateTimeFormatterBuilder();
        if (random.nextInt(4) == 0) builder.parseLenient();
        if (random.nextInt(4) == 0) builder.parseCaseInsensitive();
        int width = 1 + random.nextInt(4);
        switch (random.nextInt(14)) {
            case 0, 1 -> builder.append(pick(CONSTANTS));
            case 2 -> builder.appendOffset(pick(OFFSETS).replace("+HH", random.nextBoolean() ? "+H" : "+HH"), pick(new String[] {"Z", "", "none"}));
            case 3 -> builder.appendValue(ChronoField.YEAR, width, width + random.nextInt(3), pick(SignStyle.values())).appendValue(ChronoField.MONTH_OF_YEAR, 2);
            case 4 -> builder.appendValueReduced(ChronoField.YEAR, width, 4, 1950).appendFraction(ChronoField.SECOND_OF_MINUTE, width - 1, 4, random.nextBoolean());
            default -> {
                String pattern = pattern();
                System.out.print(pattern + " ");
                builder.appendPattern(pattern);
            }
        }
        return builder.toFormatter(Locale.US).withResolverStyle(pick(ResolverStyle.values()));
    }

    /** Sorted, since the JVM lists the fields by identity hash. */
    static String describe(TemporalAccessor parsed) {
        String text = parsed.toString();
        String[] fields = text.substring(1, text.indexOf('}')).split(", ");
        Arrays.sort(fields);
        return Arrays.toString(fields) + text.substring(text.indexOf('}') + 1) + " " + parsed.query(DateTimeFormatter.parsedExcessDays());
    }

    public static void main(String[] args) {
        long seed = Long.parseLong(args[0]);
        for (int i = 0; i < Integer.parseInt(args[1]); i++) {
            random = new Random(new Random(seed * 1_000_003 + i).nextLong());
            try {
                DateTimeFormatter formatter = formatter();
                String text = formatter.format(temporal());
                String damaged = damage(text);
                System.out.print((formatter.toString().length() < 70 ? formatter : formatter.toString().hashCode()) + " " + formatter.getResolverStyle() + " <" + text + "> <" + damaged + "> ");
                System.out.println(describe(formatter.parse(damaged)));
            } catch (RuntimeException e) {
                // Which of several conflicting fields is named also follows identity hashes.
                System.out.println(e.getClass().getSimpleName() + ": " + e.getMessage().replaceFirst("found: Field .* derived", "found: derived"));
            }
        }
    }
}

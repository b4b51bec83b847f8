import java.text.DateFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeMap;

/** The Buddhist and Japanese calendars, mostly near the start of an era. */
public class Main {
    static final long DAY = 86_400_000L;
    static final long[] LANDMARKS = {-37255, -20974, -15713, 6947, 18017, 11016, -141427, 19000};
    static final Locale[] LOCALES = {
        Locale.of("ja", "JP", "JP"), Locale.forLanguageTag("ja-JP-u-ca-japanese"),
        Locale.of("th", "TH", "TH"), Locale.forLanguageTag("th-Thai-TH"),
    };
    static final String[] PATTERNS = {"G y M d", "GGGG yy MMM d", "GGGG yyy MMMM d E", "G yyyy M d a h"};
    static Random random;

    public static void main(String[] args) {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        random = new Random(Long.parseLong(args[0]));
        for (Locale locale : LOCALES) describe(locale);
        for (int i = Integer.parseInt(args[1]); i > 0; i--) {
            Locale locale = LOCALES[random.nextInt(LOCALES.length)];
            Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone(random.nextBoolean() ? "UTC" : "GMT+9"), locale);
            calendar.setFirstDayOfWeek(1 + random.nextInt(7));
            calendar.setMinimalDaysInFirstWeek(1 + random.nextInt(7));
            int reach = random.nextBoolean() ? 12 : 900;
            long day = LANDMARKS[random.nextInt(LANDMARKS.length)] + random.nextInt(2 * reach) - reach;
            calendar.setTimeInMillis(day * DAY + random.nextInt(24) * 3_600_000L);
            System.out.print(calendar.getCalendarType() + " " + calendar.getFirstDayOfWeek() + "/"
                    + calendar.getMinimalDaysInFirstWeek() + " " + fields(calendar) + " ");
            try {
                act(calendar, locale);
                System.out.println(" = " + fields(calendar));
            } catch (IllegalArgumentException | ParseException e) {
                System.out.println(" " + e);
            }
        }
    }

    static void describe(Locale locale) {
        Calendar calendar = new Calendar.Builder().setLocale(locale).setInstant(1_560_000_000_000L).build();
        System.out.println(calendar.getClass().getName() + " " + calendar.isWeekDateSupported());
        System.out.println(calendar.toString().replaceAll("zone=.*?],", ""));
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) {
            System.out.print(calendar.getMinimum(field) + "," + calendar.getGreatestMinimum(field) + ","
                    + calendar.getLeastMaximum(field) + "," + calendar.getMaximum(field) + " ");
        }
        for (int style : new int[] {Calendar.SHORT, Calendar.LONG, Calendar.NARROW_FORMAT}) {
            System.out.println(new TreeMap<>(calendar.getDisplayNames(Calendar.ERA, style, Locale.US)));
            System.out.println(new TreeMap<>(calendar.getDisplayNames(Calendar.ERA, style, locale)) + " "
                    + calendar.getDisplayName(Calendar.YEAR, style, locale));
        }
        System.out.println(new TreeMap<>(calendar.getDisplayNames(Calendar.ERA, Calendar.ALL_STYLES, locale)));
        for (int style = DateFormat.FULL; style <= DateFormat.SHORT; style++) {
            System.out.println(DateFormat.getDateInstance(style, locale).format(calendar.getTime()));
            System.out.println(DateFormat.getDateTimeInstance(style, DateFormat.SHORT, locale).format(calendar.getTime()));
        }
        calendar.clear();
        System.out.println(fields(calendar));
    }

    static void act(Calendar calendar, Locale locale) throws ParseException {
        int field = 1 + random.nextInt(11);
        int amount = random.nextInt(41) - 20;
        boolean isJapanese = calendar.getCalendarType().equals("japanese");
        int year = calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()).getYear();
        boolean startsEra = isJapanese && "1868 1912 1926 1989 2019".contains("" + year);
        boolean hasLimits = !isJapanese || field > 8 || field > 1 && !startsEra;
        switch (random.nextInt(7)) {
            case 0 -> {
                System.out.print("add " + field + " " + amount);
                calendar.add(field, amount);
            }
            case 1 -> {
                if (!hasLimits || isJapanese && field == Calendar.WEEK_OF_YEAR || year == 1582) return;
                System.out.print("roll " + field + " " + amount);
                calendar.roll(field, amount);
            }
            case 2 -> {
                if (startsEra && field > 2 && field < 9 && field != 5) return;
                System.out.print("set " + field + " " + amount);
                calendar.setLenient(random.nextBoolean());
                calendar.set(field, amount + (field == 1 && !isJapanese ? 2500 : 0));
            }
            case 3 -> {
                if (hasLimits && !(isJapanese && field == Calendar.WEEK_OF_YEAR))
                    System.out.print("limits " + field + " " + calendar.getActualMinimum(field) + " " + calendar.getActualMaximum(field));
            }
            case 4 -> {
                calendar.clear();
                for (int each : new int[] {Calendar.ERA, Calendar.YEAR, Calendar.MONTH, Calendar.DATE}) {
                    if (random.nextInt(3) == 0) continue;
                    int value = each == Calendar.ERA && !isJapanese ? 1 : 1 + random.nextInt(each == Calendar.YEAR ? 2 : 5);
                    System.out.print("fresh " + each + "=" + value + " ");
                    calendar.set(each, value + (each == Calendar.YEAR && !isJapanese ? 2500 : 0));
                }
            }
            default -> {
                SimpleDateFormat format = new SimpleDateFormat(PATTERNS[random.nextInt(PATTERNS.length)], locale);
                format.set2DigitYearStart(new Date(0));
                String text = format.format(calendar.getTime());
                System.out.print("parse " + format.toPattern() + ": " + text);
                calendar.setTime(format.parse(text));
            }
        }
    }

    static String fields(Calendar calendar) {
        StringBuilder text = new StringBuilder();
        for (int field = 0; field <= Calendar.HOUR_OF_DAY; field++) text.append(calendar.get(field)).append(',');
        return text.append(calendar.getTimeInMillis()).toString();
    }
}

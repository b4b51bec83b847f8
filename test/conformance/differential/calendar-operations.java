import java.text.*;
import java.util.*;

/** Random operations on calendars, and SimpleDateFormat's printing and parsing. */
public class CalendarOperations {
    static Random random;
    static final String[] ZONES = {"UTC", "GMT+05:30", "America/New_York", "Europe/London", "Europe/Paris", "Australia/Sydney", "America/Sao_Paulo", "Asia/Tokyo"};
    static final String[] PATTERNS = {"yyyy-MM-dd HH:mm:ss.SSS", "yyyyMMddHHmmss", "EEE, d MMM yyyy HH:mm:ss Z", "M/d/yy h:mm a", "YYYY-'W'ww-u", "G y D k z", "MMMM F EEEE y K a XXX", "y M W E zzzz"};

    static int between(int min, int max) {
        return min + random.nextInt(max - min + 1);
    }

    static long millis() {
        return switch (random.nextInt(10)) {
            case 0 -> random.nextLong() % 100_000_000_000_000L;
            case 1 -> -12_219_292_800_000L + random.nextLong() % 40_000_000_000L;
            case 2 -> 1_615_705_200_000L + between(-50, 50) * 1_800_000L;
            case 3 -> 1_636_264_800_000L + between(-50, 50) * 1_800_000L;
            case 4 -> 1_609_459_200_000L + between(-9, 9) * 31_556_952_000L + between(-7, 7) * 86_400_000L;
            case 5 -> -62_135_769_600_000L + between(-900, 900) * 31_557_600_000L + between(-20, 10) * 86_400_000L;
            default -> 946_684_800_000L + Math.abs(random.nextLong() % 1_000_000_000_000L);
        };
    }

    static TimeZone zone(long millis) {
        // javats refuses some days of 1582 in a SimpleTimeZone: the JVM's answer for them depends on earlier calls.
        boolean isNearCutover = Math.abs(millis + 12_219_292_800_000L) < 100 * 31_556_952_000L;
        if (random.nextInt(10) == 0 && !isNearCutover) return new SimpleTimeZone(-18_000_000, "Own", 2, 8, -1, 7_200_000, 10, 1, 1, 7_200_000);
        return TimeZone.getTimeZone(ZONES[random.nextInt(ZONES.length)]);
    }

    /** javats refuses to roll such a week, from which the JVM reaches days that follow no rule that we could find. */
    static boolean isInErraticWeek(Calendar calendar) {
        var copy = (Calendar) calendar.clone();
        copy.setLenient(true);
        int year = copy.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - copy.get(Calendar.YEAR) : copy.get(Calendar.YEAR);
        boolean isNextYearsWeek = copy.get(Calendar.MONTH) == Calendar.DECEMBER && copy.get(Calendar.WEEK_OF_YEAR) == 1;
        return (year <= 0 || year == 1582) && (copy.getWeekYear() != year || isNextYearsWeek);
    }

    /** javats refuses to count these weeks: the JVM mostly says that the year has one. */
    static boolean overflowsInto1582(Calendar calendar) {
        var copy = (Calendar) calendar.clone();
        copy.setLenient(true);
        return copy.get(Calendar.YEAR) == 1582 && !calendar.toString().contains(",YEAR=1582,");
    }

    static void operate() {
        long millis = millis();
        var calendar = new GregorianCalendar(zone(millis), Locale.US);
        if (random.nextBoolean()) {
            calendar.setFirstDayOfWeek(between(1, 7));
            calendar.setMinimalDaysInFirstWeek(between(1, 7));
        }
        calendar.setTimeInMillis(millis);
        calendar.setLenient(random.nextInt(5) > 0);
        System.out.print(calendar.getTimeZone().getID() + " " + calendar.getFirstDayOfWeek() + "/" + calendar.getMinimalDaysInFirstWeek() + " " + calendar.isLenient() + " " + calendar.toInstant());
        for (int i = between(0, 3); i > 0; i--) {
            int field = random.nextInt(3) == 0 ? between(2, 8) : between(0, 14), amount = random.nextBoolean() ? between(-2, 7) : between(-70, 70);
            String operation = List.of("set", "set", "add", "add", "roll", "roll", "clear", "max").get(random.nextInt(8));
            if (operation.equals("roll") && field == Calendar.WEEK_OF_YEAR && isInErraticWeek(calendar)) continue;
            if (operation.equals("max") && field == Calendar.WEEK_OF_YEAR && overflowsInto1582(calendar)) continue;
            System.out.print(" " + operation + "(" + field + "," + amount + ")");
            switch (operation) {
                case "set" -> calendar.set(field, amount);
                case "add" -> calendar.add(field, amount);
                case "roll" -> calendar.roll(field, amount);
                case "clear" -> calendar.clear(field);
                default -> System.out.print("=" + calendar.getActualMinimum(field) + ".." + calendar.getActualMaximum(field));
            }
        }
        String fields = "";
        for (int field = 0; field < Calendar.FIELD_COUNT; field++) fields += " " + calendar.get(field);
        System.out.println(" ->" + fields + " " + calendar.getWeekYear());
    }

    static void formatAndParse() {
        String pattern = random.nextBoolean() ? PATTERNS[random.nextInt(PATTERNS.length)] : "";
        for (int i = pattern.isEmpty() ? between(1, 4) : 0; i > 0; i--)
            pattern += String.valueOf("GyMdkHmsSEDFwWahKzZYuXL".charAt(random.nextInt(23))).repeat(between(1, 4)) + List.of("", " ", "-", "'o''c'").get(random.nextInt(4));
        System.out.print(pattern + " ");
        var format = new SimpleDateFormat(pattern, Locale.US);
        long millis = millis();
        format.setTimeZone(zone(millis));
        format.setLenient(random.nextInt(3) > 0);
        format.set2DigitYearStart(new Date(-600_000_000_000L));
        String text = format.format(new Date(millis));
        System.out.print(format.getTimeZone().getID() + " " + format.isLenient() + " <" + text + "> ");
        int at = random.nextInt(text.length());
        if (random.nextBoolean()) text = text.substring(0, at) + List.of("", "0", "3", "9", " ", "-").get(random.nextInt(6)) + text.substring(at + random.nextInt(2));
        var position = new ParsePosition(0);
        Date date = format.parse(text, position);
        System.out.println("<" + text + "> " + (date == null ? null : date.toInstant()) + " " + position.getIndex() + " " + position.getErrorIndex());
    }

    public static void main(String[] args) {
        long seed = Long.parseLong(args[0]);
        for (int i = 0; i < Integer.parseInt(args[1]); i++) {
            random = new Random(new Random(seed * 1_000_003 + i).nextLong());
            try {
                if (i % 2 == 0) operate();
                else formatAndParse();
            } catch (RuntimeException e) {
                System.out.println(" " + e);
            }
        }
    }
}

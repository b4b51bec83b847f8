import java.text.MessageFormat;
import java.text.ParsePosition;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;

/** The date, time and java.time subformats of a message. */
public class Main {
    static void show(String element, Locale locale, Object value) {
        String label = element + " " + locale + ": ";
        try {
            MessageFormat format = new MessageFormat("<{0," + element + "}>", locale);
            String text = format.format(new Object[] {value});
            System.out.println(label + format.toPattern() + " " + text);
            ParsePosition position = new ParsePosition(0);
            Object[] parsed = format.parse(text, position);
            String shown = value instanceof Date ? Arrays.toString(parsed) : String.valueOf(parsed != null);
            System.out.println(label + shown + " " + position.getIndex() + "/" + position.getErrorIndex());
        } catch (RuntimeException e) {
            System.out.println(label + e);
        }
    }

    public static void main(String[] args) {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
        Date date = new Date(1700000000123L);
        ZonedDateTime time = ZonedDateTime.of(2023, 11, 14, 22, 13, 20, 0, ZoneOffset.ofHours(2));
        for (Locale locale : new Locale[] {Locale.US, Locale.GERMANY}) {
            for (String style : new String[] {"", ",short", ", Medium ", ",long", ",full", ",yyyy-MM-dd'T'HH", ",'{'d'}'", ",b"}) {
                for (String type : new String[] {"date", "time"}) show(type + style, locale, date);
                for (String type : new String[] {"dtf_date", "dtf_time", "dtf_datetime"}) show(type + style, locale, time);
            }
        }
        for (String type : new String[] {"ISO_DATE", "iso_local_time", "BASIC_ISO_DATE", "ISO_INSTANT", "RFC_1123_DATE_TIME", "ISO_WEEK_DATE,x", "iso"}) {
            show(type, Locale.US, time);
        }
        for (Object value : new Object[] {null, "text", 5L, date, time, time.toLocalTime()}) {
            show("date", Locale.US, value);
            show("dtf_date", Locale.US, value);
        }
    }
}

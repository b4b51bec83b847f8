import java.text.*;
import java.time.chrono.IsoChronology;
import java.time.format.*;
import java.util.*;

/** The pattern that joins a date and a time of different styles. */
public class Main {
    public static void main(String[] args) {
        for (String tag : List.of("und", "en-US", "fr-FR", "de-DE", "es", "it", "pt", "ja", "ko", "zh")) {
            Locale locale = Locale.forLanguageTag(tag);
            for (FormatStyle date : FormatStyle.values()) {
                for (FormatStyle time : FormatStyle.values()) {
                    SimpleDateFormat legacy = (SimpleDateFormat) DateFormat.getDateTimeInstance(date.ordinal(), time.ordinal(), locale);
                    System.out.println(tag + " " + date + " " + time + ": " + legacy.toPattern() + " | "
                        + DateTimeFormatterBuilder.getLocalizedDateTimePattern(date, time, IsoChronology.INSTANCE, locale));
                }
            }
        }
    }
}

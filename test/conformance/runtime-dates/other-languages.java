import java.text.DateFormatSymbols;
import java.util.*;

public class Main {
    public static void main(String[] args) {
        for (String tag : "cv rm ru nl sr sr-Latn sr-Latn-BA sd sd-IN uz-Cyrl pa-PK lag".split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            System.out.println(tag + " " + Arrays.toString(new DateFormatSymbols(locale).getEras()));
        }
        // Algiers keeps no daylight time, and "ECT" is known only to Java.
        for (String id : "Europe/Berlin Africa/Algiers ECT America/New_York Asia/Tokyo".split(" ")) {
            TimeZone zone = TimeZone.getTimeZone(id);
            System.out.println(zone.getDisplayName(false, TimeZone.LONG, Locale.GERMAN));
        }
        System.out.println(TimeZone.getTimeZone("Europe/Paris").getDisplayName(true, TimeZone.SHORT, Locale.GERMAN));
    }
}

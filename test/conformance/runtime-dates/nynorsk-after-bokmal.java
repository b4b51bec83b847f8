import java.text.SimpleDateFormat;
import java.util.*;

public class Main {
    public static void main(String[] args) {
        for (Locale locale : List.of(Locale.of("no", "NO"), Locale.of("no", "NO", "NY"), Locale.of("nn", "NO"))) {
            System.out.println(locale + " " + new SimpleDateFormat("EEEE a", locale).format(new Date(4 * 86_400_000L)));
            Calendar calendar = Calendar.getInstance(locale);
            System.out.println(new TreeMap<>(calendar.getDisplayNames(Calendar.DAY_OF_WEEK, Calendar.LONG, locale)));
        }
    }
}

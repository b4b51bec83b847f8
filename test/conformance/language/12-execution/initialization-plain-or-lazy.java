import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.regex.Pattern;

public class InitializationPlainOrLazy {
    static class Shared {
        static final String[] WORDS = {"a", "b"};
        static final List<String> LIST = new ArrayList<>(Arrays.asList("a"));
        static final String NOTHING = null;
    }

    enum Rate {
        LOW("0.5", "l"), HIGH("19");

        final BigDecimal value;
        final List<String> aliases;

        Rate(String value, String... aliases) {
            this.value = new BigDecimal(value);
            this.aliases = List.of(aliases);
        }
    }

    static class Plain {
        static final Pattern VERSION = Pattern.compile("(\\d+)\\.(?<minor>[0-9a-f]{1,3})?");
        static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM yyyy", Locale.US);
        static final Comparator<String> ORDER = Comparator.comparing(String::length).thenComparing(s -> s).reversed();
        static final Map<Rate, Duration> TERMS = Map.of(Rate.LOW, Duration.ofDays(3));
        static final Map<Character, Plain> TABLE = new HashMap<>();

        static {
            TABLE.put('a', of("first"));
        }

        final String name;

        Plain(String name) { this.name = name; }

        static Plain of(String name) { return new Plain(name); }
    }

    enum BadRate {
        ONE("1"), TWO("two");

        BadRate(String value) { new BigDecimal(value); }
    }

    static class BadGroup { static final Object VALUE = Pattern.compile("(a"); }
    static class BadRepeat { static final Object VALUE = Pattern.compile("a{"); }
    static class BadRange { static final Object VALUE = Pattern.compile("[z-a]"); }
    static class BadDate { static final Object VALUE = DateTimeFormatter.ofPattern("ddd", Locale.US); }
    static class Twice { static final Object VALUE = Set.of(1, 2, 1); }
    static class TwiceKeyed { static final Object VALUE = Map.ofEntries(Map.entry("a", 1), Map.entry("a", 2)); }
    static class WithNull { static final Object VALUE = List.of("a", Shared.NOTHING); }
    static class CopiesArray { static final Object VALUE = List.of(Shared.WORDS); }
    static class CopiesList { static final Object VALUE = new ArrayList<>(Shared.LIST); }
    static class Localized { static final DecimalFormat VALUE = new DecimalFormat("0.0"); }

    static class FillsAnother {
        static final List<String> ALIAS = Shared.LIST;

        static {
            ALIAS.add("late");
        }
    }

    static class Maker {
        static Made make() { return new Made(); }
    }

    static class Made { static final Made FIRST = Maker.make(); }

    static class Base {
        Base() { describe(); }

        void describe() { System.out.println("base"); }
    }

    static final class Unseen extends Base {
        int size = 3;
    }

    static final class Seen extends Base {
        int size = 3;

        @Override
        void describe() { report(); }

        private void report() { System.out.println("size " + size); }
    }

    static void show(java.util.function.Supplier<Object> value) {
        try {
            System.out.println(value.get());
        } catch (ExceptionInInitializerError e) {
            System.out.println(e.getCause().getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        System.out.println(Plain.VERSION.matcher("1.f").matches() + " " + Plain.DAY.format(LocalDate.of(2024, 2, 29)));
        System.out.println(Plain.ORDER.compare("a", "bb") + " " + Plain.TERMS + " " + Plain.TABLE.get('a').name);
        System.out.println(Rate.LOW.value + " " + Rate.LOW.aliases + " " + Shared.LIST);
        Shared.WORDS[0] = "changed";
        Shared.LIST.add("added");
        show(() -> BadRate.ONE);
        show(() -> BadGroup.VALUE);
        show(() -> BadRepeat.VALUE);
        show(() -> BadRange.VALUE);
        show(() -> BadDate.VALUE);
        show(() -> Twice.VALUE);
        show(() -> TwiceKeyed.VALUE);
        show(() -> WithNull.VALUE);
        show(() -> CopiesArray.VALUE);
        show(() -> CopiesList.VALUE);
        show(() -> FillsAnother.ALIAS);
        show(() -> Made.FIRST != null);
        Locale.setDefault(Locale.GERMANY);
        show(() -> Localized.VALUE.format(1.5));
        System.out.println(new Unseen().size + new Seen().size);
    }
}

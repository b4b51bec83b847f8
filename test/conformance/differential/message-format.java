import java.text.*;
import java.util.*;
import java.util.function.Supplier;

/** Formats, prints and parses with random message patterns, valid and invalid. */
public class Main {
    static long state;

    static long next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 29);
    }

    static int below(int bound) {
        return (int) ((next() >>> 33) % bound);
    }

    static String pick(String... choices) {
        return choices[below(choices.length)];
    }

    static String attempt(Supplier<Object> action) {
        try {
            return String.valueOf(action.get());
        } catch (RuntimeException e) {
            return e.toString();
        }
    }

    static String noise(String alphabet, int most) {
        StringBuilder text = new StringBuilder();
        for (int i = below(most + 1); i > 0; i--) text.append(alphabet.charAt(below(alphabet.length())));
        return text.toString();
    }

    static String element() {
        return "{" + below(4) + pick("", "", "", ",number", ", Number , integer", ",number,percent", ",number,currency", ",number,#.0'{'", ",number,compact_short",
            ",choice,0#none|1#one|1<{0} of {1}", ",choice,0#it''s|2#'{'", ",choice,x", ",other") + "}";
    }

    static String text(MessageFormat format, Object[] values) {
        FieldPosition field = new FieldPosition(MessageFormat.Field.ARGUMENT);
        return format.format(values, new StringBuffer(), field) + " " + field.getBeginIndex() + "-" + field.getEndIndex();
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        Object[] pool = {0, 1, 2L, 1234.567, -0.5, 3, 1_000_000, "text", null};
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            String pattern = below(4) == 0 ? noise("{{}}''01,a ", 8)
                : pick("", "a ", "it''s ", "'{'") + element() + pick(" ", "; ", "}", "'") + element() + pick("", ".");
            Locale locale = below(3) == 0 ? Locale.GERMANY : Locale.US;
            Object[] values = new Object[1 + below(4)];
            for (int i = 0; i < values.length; i++) values[i] = pool[below(pool.length)];
            int change = below(12);
            System.out.println(pattern + " " + Arrays.toString(values) + ": " + attempt(() -> {
                MessageFormat original = new MessageFormat(pattern, locale);
                MessageFormat format = (MessageFormat) original.clone();
                Format[] others = {new DecimalFormat("000"), null};
                switch (change) {
                    case 0 -> format.setFormats(others);
                    case 1 -> format.setFormatsByArgumentIndex(others);
                    case 2 -> format.setFormatByArgumentIndex(1, others[0]);
                    case 3 -> format.setFormat(1, others[0]);
                    case 4 -> format.setLocale(Locale.UK);
                    case 5 -> format.applyPattern("{1}{0}");
                    default -> { }
                }
                ParsePosition position = new ParsePosition(0);
                return format.toPattern() + " | " + format.equals(original) + format.getFormats().length + format.getFormatsByArgumentIndex().length
                    + format.getLocale() + " | " + attempt(() -> text(format, values)) + " | " + attempt(() -> MessageFormat.format(pattern, values))
                    + " | " + attempt(() -> Arrays.toString(format.parse(format.format(values), position)) + position.getIndex() + "/" + position.getErrorIndex());
            }));
        }
    }
}

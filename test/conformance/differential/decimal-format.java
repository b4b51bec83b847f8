import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.text.ParsePosition;
import java.util.Locale;
import java.util.function.Supplier;

/** Formats and parses with random patterns, valid and invalid, and random settings. */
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

    static String affix() {
        return below(2) == 0 ? "" : pick("$", "%", "‰", "¤", "¤¤ ", "-", "(", ")", " kg", "'#'", "''", "'a.b'c", "x", "+");
    }

    static String pattern() {
        if (below(6) == 0) return noise("##00,.E;'%-a", 7);
        String number = pick("0", "#", "#,##0", "#,###", "000", "##0", "", "#,#0", "0,000", "###")
            + pick("", "", ".", ".0", ".00", ".#", ".##", ".0##", ".####################")
            + pick("", "", "", "E0", "E00");
        return affix() + number + affix() + (below(4) == 0 ? ";" + affix() + number + affix() : "");
    }

    static Number number() {
        return switch (below(10)) {
            case 0 -> (Number) (next() >> below(64));
            case 1 -> new BigDecimal(BigInteger.valueOf(next() >> below(64)), below(30) - 8);
            case 2 -> BigInteger.valueOf(next()).shiftLeft(below(30));
            case 3 -> (Number) Double.longBitsToDouble(next());
            case 4 -> (Number) new double[] {0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 0.5, -0.005, 999.9995, 1e23, 2e23, 0.05}[below(11)];
            case 5 -> (Number) Double.parseDouble((below(2000) - 1000) + "5e" + (below(8) - 7));
            case 6 -> (Number) Double.parseDouble((below(2000) - 1000) + "e" + (below(50) - 20));
            case 7 -> (Number) ((below(4000) - 2000) / 16.0);
            default -> (Number) ((next() >> below(64)) / 1000.0);
        };
    }

    static void adjust(DecimalFormat format) {
        int count = below(5);
        switch (below(14)) {
            case 0 -> format.setMaximumIntegerDigits(count);
            case 1 -> format.setMinimumIntegerDigits(count);
            case 2 -> format.setMaximumFractionDigits(count);
            case 3 -> format.setMinimumFractionDigits(count);
            case 4 -> format.setMultiplier(count * 3 - 3);
            case 5 -> format.setGroupingSize(count);
            case 6 -> format.setGroupingUsed(count > 1);
            case 7 -> format.setParseBigDecimal(true);
            case 8 -> format.setParseIntegerOnly(true);
            case 9, 10 -> format.setStrict(true);
            default -> format.setRoundingMode(RoundingMode.values()[below(8)]);
        }
    }

    static String parse(DecimalFormat format, String text) {
        ParsePosition position = new ParsePosition(0);
        Number value = format.parse(text, position);
        return (value == null ? "null" : value.getClass().getSimpleName() + " " + value) + " " + position.getIndex() + "/" + position.getErrorIndex();
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        Locale[] locales = {Locale.US, Locale.US, Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.of("sv", "SE")};
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            String pattern = pattern();
            Locale locale = locales[below(locales.length)];
            int adjustments = below(3);
            Number value = number();
            FieldPosition field = new FieldPosition(below(2));
            String junk = noise("0011259,,..E-", 8);
            long seed = next();
            DecimalFormat[] made = new DecimalFormat[1];
            System.out.println("pattern " + pattern + " " + locale + ": " + attempt(() -> {
                made[0] = new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
                for (int i = 0; i < adjustments; i++) adjust(made[0]);
                return made[0].toPattern() + " " + made[0].toLocalizedPattern();
            }));
            state = seed;
            DecimalFormat format = made[0];
            if (format == null) {
                System.out.println("\n\n");
                continue;
            }
            String label = pattern + " " + format.getRoundingMode() + " x" + format.getMultiplier() + " " + format.getMinimumIntegerDigits()
                + "-" + format.getMaximumIntegerDigits() % 100 + "." + format.getMinimumFractionDigits() + "-" + format.getMaximumFractionDigits();
            String text = attempt(() -> format.format(value, new StringBuffer(), field));
            System.out.println("format " + label + " " + value + ": " + text + " " + field.getBeginIndex() + "-" + field.getEndIndex());
            String mode = pattern + " " + locale + " x" + format.getMultiplier() + (format.isGroupingUsed() ? " g" + format.getGroupingSize() : "")
                + (format.isStrict() ? " strict" : "") + (format.isParseIntegerOnly() ? " integer" : "");
            System.out.println("parse " + mode + " [" + text + "]: " + attempt(() -> parse(format, text)));
            String other = format.getPositivePrefix() + junk + format.getPositiveSuffix();
            System.out.println("parse " + mode + " [" + other + "]: " + attempt(() -> parse(format, other)));
        }
    }
}

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Supplier;

/** Applies random format strings, valid and invalid, to random arguments in several locales. */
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

    static Object whole() {
        long value = next() >> below(64);
        return switch (below(6)) {
            case 0 -> (Object) (byte) value;
            case 1 -> (Object) (short) value;
            case 2, 3 -> (Object) (int) value;
            case 4 -> (Object) value;
            default -> BigInteger.valueOf(value).shiftLeft(below(40));
        };
    }

    static Object fractional() {
        return switch (below(8)) {
            case 0 -> (Object) Double.longBitsToDouble(next() >> below(3) * 6);
            case 1 -> (Object) Float.intBitsToFloat((int) next());
            case 2 -> (Object) new double[] {0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, 0.5, 999999.5, 1e-4, 9.9999995e-5, Double.MIN_VALUE, 2e23, 1}[below(12)];
            case 3 -> new BigDecimal(BigInteger.valueOf(next() >> below(64)), below(30) - 8);
            case 4 -> new BigDecimal(pick("0", "0", "1", "-5", "9995", "99999995", "-100", "15") + "e" + (below(16) - 10));
            case 5 -> (Object) Double.parseDouble((below(2000) - 1000) + "5e" + (below(12) - 7));
            default -> (Object) ((next() >> below(64)) / 1000.0);
        };
    }

    static Object argument(String conversion) {
        if (below(10) > 0 && "doxXc".contains(conversion)) return whole();
        if (below(10) > 0 && "eEfgGaA".contains(conversion)) return fractional();
        return new Object[] {null, "title ß", 'i', true, 65, 1.5f, BigDecimal.TEN, BigInteger.TWO}[below(8)];
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        Locale[] locales = {Locale.US, Locale.US, Locale.ROOT, null, Locale.GERMANY, Locale.FRANCE, Locale.of("tr", "TR"),
            Locale.of("ar", "EG"), Locale.of("hi", "IN"), Locale.of("th", "TH", "TH"), Locale.of("xx")};
        for (int round = Integer.parseInt(args[1]); round > 0; round--) {
            String conversion = pick("d", "d", "o", "x", "X", "e", "E", "f", "f", "g", "G", "a", "A", "s", "S", "b", "B", "h", "H", "c", "C", "%", "n");
            boolean takesPrecision = below("doxXcC%n".contains(conversion) ? 20 : 2) == 0;
            String format = below(12) == 0 ? "%" + noise("%1$0.-<,dsqD ", 5)
                : "%" + pick("", "", "", "", "", "1$", "2$") + noise("-#+ 00,,(", 2) + (below(4) == 0 ? "" : 1 + below(24))
                    + (takesPrecision ? "." + below(below(4) == 0 ? 20 : 5) : "") + conversion + pick("", "", "", "|%<s");
            Object value = argument(conversion);
            Locale locale = locales[below(locales.length)];
            String result = attempt(() -> String.format(locale, format, value, 7));
            System.out.println(format + " " + locale + " " + (value instanceof BigDecimal ? "big " : "") + value + ": "
                + result.replaceAll("[^ -~\u00a0-\u2fff]", "?"));
        }
    }
}

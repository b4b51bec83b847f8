import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.util.Locale;

/** Exponent patterns and parse settings at their limits. */
public class Main {
    static DecimalFormat of(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.US));
    }

    static void parse(String label, DecimalFormat format, String... texts) {
        for (String text : texts) {
            ParsePosition position = new ParsePosition(0);
            Number value = format.parse(text, position);
            System.out.println(label + " " + text + ": " + value + " " + position.getIndex() + "/" + position.getErrorIndex());
        }
    }

    public static void main(String[] args) {
        DecimalFormat none = of("0E0");
        none.setMaximumIntegerDigits(0);
        Object[] values = {0L, 126L, 962L, 0.0, 126.0, 962.5, 0.06, new BigInteger("962"), BigInteger.TEN.pow(20).add(BigInteger.ONE), new BigDecimal("1.26"), new BigDecimal("9.62")};
        for (Object value : values) System.out.println("no digits " + value + ": " + none.format(value));
        for (String pattern : new String[] {"0E0xE0", "0E0#E0", "0E0#E00", "0E0.E0", "0E0;0E0E0"}) {
            try {
                System.out.println("exponents " + pattern + ": " + of(pattern).toPattern() + " " + of(pattern).format(-1234));
            } catch (IllegalArgumentException e) {
                System.out.println("exponents " + pattern + ": " + e);
            }
        }
        DecimalFormat strict = of("#,##0.#");
        strict.setStrict(true);
        strict.setGroupingSize(0);
        parse("strict", strict, ".6E2", ".6E-26", ".6E", ".6E-");
        DecimalFormat whole = of("0.#");
        whole.setParseBigDecimal(true);
        whole.setParseIntegerOnly(true);
        parse("integer", whole, "100", "100.50", "0.05", "0.00", "12.5E3", "12E3", "12E-1", "-0.5", "00.010");
    }
}

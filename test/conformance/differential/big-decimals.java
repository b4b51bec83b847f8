import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Supplier;

/** Calls every method of BigDecimal on random and edge values, in random contexts. */
public class Main {
    static long state;

    static long next() {
        state = state * 6364136223846793005L + 1442695040888963407L;
        return state ^ (state >>> 29);
    }

    static int below(int bound) {
        return (int) ((next() >>> 33) % bound);
    }

    static void show(String label, Supplier<Object> action) {
        String result;
        try {
            result = String.valueOf(action.get());
        } catch (RuntimeException e) {
            result = e.toString();
        }
        System.out.println(label + " -> " + result);
    }

    static String damaged(String text, String alphabet) {
        StringBuilder result = new StringBuilder(text);
        for (int edits = below(3); edits > 0; edits--) {
            int at = below(result.length() + 1);
            if (below(4) == 0) result.setLength(at);
            else result.insert(at, alphabet.charAt(below(alphabet.length())));
        }
        return result.toString();
    }

    static BigDecimal value() {
        BigInteger digits = switch (below(7)) {
            case 0 -> BigInteger.valueOf(below(3));
            case 1 -> BigInteger.TEN.pow(below(22)).subtract(BigInteger.valueOf(below(2)));
            case 2 -> BigInteger.valueOf(5).pow(below(6)).shiftLeft(below(6));
            case 3 -> BigInteger.valueOf(below(400)).pow(2).multiply(BigInteger.TEN.pow(below(20)));
            case 4 -> BigInteger.valueOf(next()).multiply(BigInteger.valueOf(next() >> below(64)));
            default -> BigInteger.valueOf(next() >>> 1 + below(63));
        };
        return new BigDecimal(below(4) == 0 ? digits.negate() : digits, below(4) == 0 ? below(90) - 45 : below(9) - 2);
    }

    static void round() {
        BigDecimal a = value(), b = value();
        RoundingMode mode = RoundingMode.values()[below(8)];
        MathContext mc = new MathContext(below(3) == 0 ? below(40) : below(8), mode);
        int n = below(30) - 10, old = below(10) - 1, from = below(3) - 1;
        String exponent = below(6) == 0 ? "e" + (next() >> 26 + below(9)) : "";
        String text = damaged(a + exponent, "+-..eE0 x\u0663");
        double d = below(2) == 0 ? a.doubleValue() : below(9) / (double) below(9);
        long whole = next() >> below(64);
        BigDecimal far = new BigDecimal(b.unscaledValue(), below(2) == 0 ? Integer.MAX_VALUE - below(9) : Integer.MIN_VALUE + below(9));
        String p = a + " " + b + " " + mc.getPrecision() + " " + mc.getRoundingMode() + " " + n + " " + old;
        show(p + " plain", () -> Arrays.asList(a.add(b), a.subtract(b), a.multiply(b), a.abs(), a.negate(), a.plus(),
            a.signum(), a.scale(), a.precision(), a.unscaledValue(), a.ulp(), a.movePointLeft(n), a.movePointRight(n),
            a.scaleByPowerOfTen(n), a.stripTrailingZeros(), a.compareTo(b), a.equals(b), a.min(b), a.max(b),
            a.hashCode(), a.toEngineeringString(), a.toPlainString(), a.toBigInteger(), a.longValue(), a.intValue(),
            a.floatValue(), a.doubleValue()));
        String context = damaged(mc.toString(), "-1 U");
        show(context + " new MathContext(context)", () -> new MathContext(context).equals(mc) + " " + (mc.hashCode() == new MathContext(context).hashCode()));
        show(old + " new MathContext(old)", () -> new MathContext(old) + " " + RoundingMode.valueOf(old));
        show(p + " a.add(b, mc)", () -> a.add(b, mc));
        show(p + " a.subtract(b, mc)", () -> a.subtract(b, mc));
        show(p + " a.multiply(b, mc)", () -> a.multiply(b, mc));
        show(p + " a.divide(b)", () -> a.divide(b));
        show(p + " a.divide(b, mc)", () -> a.divide(b, mc));
        show(p + " a.divide(b, mode)", () -> a.divide(b, mode));
        show(p + " a.divide(b, old)", () -> a.divide(b, old));
        show(p + " a.divide(b, n, mode)", () -> a.divide(b, n, mode));
        show(p + " a.divide(b, n, old)", () -> a.divide(b, n, old));
        show(p + " a.divideToIntegralValue(b)", () -> a.divideToIntegralValue(b));
        show(p + " a.divideToIntegralValue(b, mc)", () -> a.divideToIntegralValue(b, mc));
        show(p + " a.remainder(b)", () -> a.remainder(b));
        show(p + " a.remainder(b, mc)", () -> a.remainder(b, mc));
        show(p + " a.sqrt(mc)", () -> a.sqrt(mc));
        show(p + " a.pow(n % 4)", () -> a.pow(n % 4));
        show(p + " a.pow(n, mc)", () -> a.pow(n, mc));
        show(p + " Arrays.asList(a.abs(mc), a.negate(mc), a.plus(mc), a.round(mc))", () -> Arrays.asList(a.abs(mc), a.negate(mc), a.plus(mc), a.round(mc)));
        show(p + " a.setScale(n)", () -> a.setScale(n));
        show(p + " a.setScale(n, mode)", () -> a.setScale(n, mode));
        show(p + " a.setScale(n, old)", () -> a.setScale(n, old));
        show(p + " new BigDecimal(a.unscaledValue(), n, mc)", () -> new BigDecimal(a.unscaledValue(), n, mc));
        show(p + " new BigDecimal(a.unscaledValue(), mc)", () -> new BigDecimal(a.unscaledValue(), mc));
        show(a + " a.toBigIntegerExact()", () -> a.toBigIntegerExact());
        show(a + " a.longValueExact()", () -> a.longValueExact());
        show(a + " a.intValueExact()", () -> a.intValueExact());
        show(a + " a.shortValueExact()", () -> a.shortValueExact());
        show(a + " a.byteValueExact()", () -> a.byteValueExact());
        show(text + " " + mc + " " + from + " " + n + " new BigDecimal(text)", () -> new BigDecimal(text));
        show(text + " " + mc + " " + from + " " + n + " new BigDecimal(text.toCharArray(), mc)", () -> new BigDecimal(text.toCharArray(), mc));
        show(text + " " + mc + " " + from + " " + n + " new BigDecimal(text.toCharArray(), from, n)", () -> new BigDecimal(text.toCharArray(), from, n));
        show(d + " " + mc + " new BigDecimal(d, mc)", () -> new BigDecimal(d, mc));
        show(d + " " + mc + " BigDecimal.valueOf(d)", () -> BigDecimal.valueOf(d));
        show(whole + " " + mc + " new BigDecimal(whole, mc)", () -> new BigDecimal(whole, mc));
        show(whole + " " + mc + " new BigDecimal((int) whole, mc)", () -> new BigDecimal((int) whole, mc));
        show(whole + " " + mc + " BigDecimal.valueOf(whole, n)", () -> BigDecimal.valueOf(whole, n));
        show(far + " " + p + " far.multiply(a)", () -> far.multiply(a));
        show(far + " " + p + " far.scaleByPowerOfTen(n)", () -> far.scaleByPowerOfTen(n));
        show(far + " " + p + " far.stripTrailingZeros()", () -> far.stripTrailingZeros());
        show(far + " " + p + " far.round(mc)", () -> far.round(mc));
        show(far + " " + p + " Arrays.asList(far.compareTo(a), far.doubleValue(), far.floatValue(), far.longValue(), far.toEngineeringString())", () -> Arrays.asList(far.compareTo(a), far.doubleValue(), far.floatValue(), far.longValue(), far.toEngineeringString()));
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) round();
    }
}

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;

/** Calls every method of BigInteger on random and edge values. */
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

    static BigInteger value() {
        BigInteger value = BigInteger.ZERO;
        switch (below(5)) {
            case 0 -> value = BigInteger.valueOf(below(4));
            case 1 -> value = BigInteger.ONE.shiftLeft(below(18) * 8 - below(2)).add(BigInteger.valueOf(below(3) - 1));
            case 2 -> value = BigInteger.valueOf(next() >> below(64));
            default -> {
                for (int i = below(4); i >= 0; i--) value = value.shiftLeft(below(64)).add(BigInteger.valueOf(next()));
            }
        }
        return below(3) == 0 ? value.negate() : value;
    }

    static void round() {
        BigInteger a = value(), b = value(), m = value();
        int n = below(140) - 10, radix = below(39), sign = below(5) - 2, from = below(4) - 1, length = below(6) - 1;
        String text = damaged(a.toString(radix), "+-0 9z_\u0663");
        byte[] bytes = below(9) == 0 ? new byte[below(3)] : a.toByteArray();
        String p = a + " " + b + " " + m + " " + n;
        String q = Arrays.toString(bytes) + " " + sign + " " + from + " " + length;
        show(p + " plain", () -> Arrays.asList(a.add(b), a.subtract(b), a.multiply(b), a.parallelMultiply(m), a.gcd(b),
            a.abs(), a.signum(), a.and(b), a.or(b), a.xor(b), a.not(), a.andNot(b), a.shiftLeft(n), a.shiftRight(n),
            a.getLowestSetBit(), a.bitLength(), a.bitCount(), a.compareTo(b), a.equals(b), a.min(b), a.max(b),
            a.hashCode(), a.byteValue(), a.shortValue(), a.intValue(), a.longValue(), a.floatValue(), a.doubleValue(),
            a.isProbablePrime(100), a.isProbablePrime(0)));
        show(p + " a.divide(b)", () -> a.divide(b));
        show(p + " a.remainder(b)", () -> a.remainder(b));
        show(p + " Arrays.toString(a.divideAndRemainder(b))", () -> Arrays.toString(a.divideAndRemainder(b)));
        show(p + " a.pow(n % 5)", () -> a.pow(n % 5));
        show(p + " Arrays.toString(a.sqrtAndRemainder())", () -> Arrays.toString(a.sqrtAndRemainder()));
        show(p + " a.mod(m)", () -> a.mod(m));
        show(p + " a.modPow(b, m)", () -> a.modPow(b, m));
        show(p + " a.modInverse(m)", () -> a.modInverse(m));
        show(p + " a.testBit(n)", () -> a.testBit(n));
        show(p + " a.setBit(n)", () -> a.setBit(n));
        show(p + " a.clearBit(n)", () -> a.clearBit(n));
        show(p + " a.flipBit(n)", () -> a.flipBit(n));
        show(a + " a.nextProbablePrime()", () -> a.nextProbablePrime());
        show(a + " a.longValueExact()", () -> a.longValueExact());
        show(a + " a.intValueExact()", () -> a.intValueExact());
        show(a + " a.shortValueExact()", () -> a.shortValueExact());
        show(a + " a.byteValueExact()", () -> a.byteValueExact());
        show(text + " " + radix + " new BigInteger(text, radix)", () -> new BigInteger(text, radix));
        show(text + " " + radix + " new BigInteger(text)", () -> new BigInteger(text));
        Random random = new Random(next());
        int bits = below(100) == 0 ? below(1100) : n, certainty = below(12) - 1;
        show(bits + " new BigInteger(bits, random)", () -> new BigInteger(bits, random));
        show(bits + " " + certainty + " new BigInteger(bits, certainty, random)", () -> new BigInteger(bits, certainty, random) + " " + random.nextInt());
        show(bits + " BigInteger.probablePrime(bits, random)", () -> BigInteger.probablePrime(bits, random) + " " + random.nextInt());
        show(q + " new BigInteger(bytes)", () -> new BigInteger(bytes));
        show(q + " new BigInteger(bytes, from, length)", () -> new BigInteger(bytes, from, length));
        show(q + " new BigInteger(sign, bytes)", () -> new BigInteger(sign, bytes));
        show(q + " new BigInteger(sign, bytes, from, length)", () -> new BigInteger(sign, bytes, from, length));
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) round();
    }
}

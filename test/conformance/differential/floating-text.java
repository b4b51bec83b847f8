import java.util.function.Supplier;

/** Prints and parses random doubles and floats, in decimal and hexadecimal. */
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

    static String digits(int count, int radix) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) text.append(Character.forDigit(below(3) == 0 ? 0 : below(radix), radix));
        return text.toString();
    }

    static double value() {
        return switch (below(6)) {
            case 0 -> Double.longBitsToDouble(next());
            case 1 -> Double.longBitsToDouble(next() >>> below(64));
            case 2 -> Math.scalb(1.0, below(2100) - 1075);
            case 3 -> Double.parseDouble(below(100) + "e" + (below(640) - 325));
            case 4 -> Float.intBitsToFloat((int) next() >>> below(32));
            default -> (next() >> below(64)) / 1000.0;
        };
    }

    static void parse(String text) {
        show("double " + text, () -> Double.toHexString(Double.parseDouble(text)));
        show("float " + text, () -> Float.toHexString(Float.parseFloat(text)));
    }

    static void round() {
        double d = value();
        float f = below(2) == 0 ? (float) d : Float.intBitsToFloat((int) next());
        short half = (short) next();
        float nearHalf = Float.float16ToFloat(half) * (1 + below(5) / 4096f);
        show(Double.toHexString(d), () -> d + " " + Double.hashCode(d));
        show(Float.toHexString(f), () -> f + " " + Float.hashCode(f) + " " + Float.floatToFloat16(f == f ? f : 0));
        show("half " + half, () -> Float.float16ToFloat(half) + " " + Float.floatToFloat16(nearHalf == nearHalf ? nearHalf : 0));
        parse(damaged(below(2) == 0 ? "" + d : Double.toHexString(d), "+-.eEpxfD0 _"));
        parse(digits(below(25), 10) + "." + digits(below(25), 10) + "e" + (below(2) == 0 ? below(700) - 350 : below(100) - 60));
        parse("0x" + digits(below(18), 16) + "." + digits(below(18), 16) + "p" + (below(2) == 0 ? below(2300) - 1150 : below(340) - 190));
        if (Float.isFinite(Math.nextUp(f)) && Float.isFinite(f)) {
            String midpoint = new java.math.BigDecimal(((double) f + Math.nextUp(f)) / 2).toPlainString();
            parse(midpoint + (midpoint.contains(".") ? "" : ".") + "0000000000000000000000" + below(2));
        }
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) round();
    }
}

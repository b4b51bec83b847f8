import java.util.function.Supplier;

/**
 * Calls the floating-point functions of StrictMath, which must agree to the last bit. The last bit of cbrt, hypot and
 * pow is a known difference (docs/semantics.md), so they are compared as floats.
 */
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

    static final double[] EDGES = {0, -0.0, 1, -1, 2, 0.5, 10, Math.PI, Double.NaN, Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY, Double.MIN_VALUE, Double.MAX_VALUE};

    static double value() {
        double unit = next() / 0x1p63;
        return switch (below(7)) {
            case 0 -> EDGES[below(EDGES.length)];
            case 1 -> Double.longBitsToDouble(next());
            case 2 -> below(60) - 20;
            case 3 -> unit * 750;
            case 4 -> Math.scalb(unit, below(80) - 40);
            default -> unit * 2;
        };
    }

    static void round() {
        double x = value(), y = value(), z = value();
        int n = below(4400) - 2200;
        show("sin " + x, () -> StrictMath.sin(x));
        show("cos " + x, () -> StrictMath.cos(x));
        show("tan " + x, () -> StrictMath.tan(x));
        show("asin " + x, () -> StrictMath.asin(x));
        show("acos " + x, () -> StrictMath.acos(x));
        show("atan " + x, () -> StrictMath.atan(x));
        show("sinh " + x, () -> StrictMath.sinh(x));
        show("cosh " + x, () -> StrictMath.cosh(x));
        show("tanh " + x, () -> StrictMath.tanh(x));
        show("exp " + x, () -> StrictMath.exp(x));
        show("expm1 " + x, () -> StrictMath.expm1(x));
        show("log " + x, () -> StrictMath.log(x));
        show("log10 " + x, () -> StrictMath.log10(x));
        show("log1p " + x, () -> StrictMath.log1p(x));
        show("sqrt " + x, () -> StrictMath.sqrt(x));
        show("cbrt " + x, () -> (float) StrictMath.cbrt(x));
        show("ceil " + x, () -> StrictMath.ceil(x));
        show("floor " + x, () -> StrictMath.floor(x));
        show("rint " + x, () -> StrictMath.rint(x));
        show("round " + x, () -> StrictMath.round(x));
        show("toRadians " + x, () -> StrictMath.toRadians(x));
        show("toDegrees " + x, () -> StrictMath.toDegrees(x));
        show("signum " + x, () -> StrictMath.signum(x));
        show("ulp " + x, () -> StrictMath.ulp(x));
        show("nextUp " + x, () -> StrictMath.nextUp(x));
        show("nextDown " + x, () -> StrictMath.nextDown(x));
        show("getExponent " + x, () -> StrictMath.getExponent(x));
        show("pow " + x + " " + y, () -> (float) StrictMath.pow(x, y));
        show("atan2 " + x + " " + y, () -> StrictMath.atan2(x, y));
        show("hypot " + x + " " + y, () -> (float) StrictMath.hypot(x, y));
        show("IEEEremainder " + x + " " + y, () -> StrictMath.IEEEremainder(x, y));
        show("nextAfter " + x + " " + y, () -> StrictMath.nextAfter(x, y));
        show("max " + x + " " + y, () -> StrictMath.max(x, y));
        show("min " + x + " " + y, () -> StrictMath.min(x, y));
        show("fma " + x + " " + y + " " + z, () -> StrictMath.fma(x, y, z) + " " + StrictMath.fma((float) x, (float) y, (float) z));
        show("scalb " + x + " " + n, () -> StrictMath.scalb(x, n) + " " + StrictMath.scalb((float) x, n / 8));
    }

    public static void main(String[] args) {
        state = Long.parseLong(args[0]);
        for (int round = Integer.parseInt(args[1]); round > 0; round--) round();
    }
}

// Checks Math at the edges of its ranges.
import java.util.function.Supplier;

class MathEdgesChecks {
    static int number;

    static void show(Supplier<Object> probe) {
        number++;
        try {
            System.out.println(number + ": " + probe.get());
        } catch (RuntimeException e) {
            System.out.println(number + ": " + e);
        }
    }

    public static void main(String[] args) {
        show(() -> Math.abs(Integer.MIN_VALUE));
        show(() -> Math.abs(Long.MIN_VALUE));
        show(() -> Math.absExact(Integer.MIN_VALUE));
        show(() -> Math.addExact(Integer.MAX_VALUE, 1));
        show(() -> Math.multiplyExact(Long.MAX_VALUE, 2));
        show(() -> Math.multiplyExact(0, -1));
        show(() -> Math.negateExact(Long.MIN_VALUE));
        show(() -> Math.toIntExact(2147483648L));
        show(() -> Math.floorDiv(-7, 2));
        show(() -> Math.floorDiv(Integer.MIN_VALUE, -1));
        show(() -> Math.floorDiv(-7L, 2L));
        show(() -> Math.floorDiv(1, 0));
        show(() -> Math.floorMod(-7, 3));
        show(() -> Math.floorMod(7L, -3L));
        show(() -> Math.ceilDiv(7L, 2L));
        show(() -> Math.ceilMod(7, 3));
        show(() -> Math.divideExact(Integer.MIN_VALUE, -1));
        show(() -> Math.powExact(-1, 1001));
        show(() -> Math.powExact(2, 31));
        show(() -> Math.powExact(2L, -1));
        show(() -> Math.unsignedPowExact(2, 31));
        show(() -> Math.unsignedMultiplyExact(-1, 2));
        show(() -> Math.unsignedMultiplyExact(-1L, 2L));
        show(() -> Math.multiplyHigh(Long.MIN_VALUE, 3L));
        show(() -> Math.clamp(5000000000L, 0, 10));
        show(() -> Math.clamp(1L, 3, 2));
        show(() -> Math.round(-2.5));
        show(() -> Math.round(0.49999999999999994));
        show(() -> Math.round(Double.NaN));
        show(() -> Math.round(1e300));
        show(() -> Double.toString(Math.rint(2.5)));
        show(() -> Double.toString(Math.rint(-0.5)));
        show(() -> Double.toString(Math.rint(-1.5)));
        show(() -> Double.toString(Math.max(-0.0, 0.0)));
        show(() -> Double.toString(Math.IEEEremainder(7.0, 2.0)));
        show(() -> Double.toString(Math.IEEEremainder(-5.0, 2.0)));
        show(() -> Double.toString(Math.IEEEremainder(-4.0, 2.0)));
        show(() -> Double.toString(Math.IEEEremainder(1.0, Double.POSITIVE_INFINITY)));
        show(() -> Double.toString(Math.ulp(0.0)));
        show(() -> Double.toString(Math.ulp(1.0)));
        show(() -> Double.toString(Math.nextUp(-Double.MIN_VALUE)));
        show(() -> Double.toString(Math.nextDown(1.0)));
        show(() -> Double.toString(Math.scalb(3.0, -1075)));
        show(() -> Double.toString(Math.fma(0.1, 10.0, -1.0)));
        show(() -> Double.toString(Math.toRadians(33.0)));
        show(() -> Double.toString(Math.toDegrees(0.7)));
        show(() -> Double.toString(Math.pow(10.0, 15.0)));
        show(() -> Double.toString(Math.pow(10.0, -5.0)));
        show(() -> Double.toString(Math.pow(5.0, 22.0)));
        show(() -> Double.toString(Math.log10(1000.0)));
        show(() -> Double.toString(Math.hypot(3.0, 4.0)));
    }
}

/** Calls each member of Math and StrictMath on a few samples. */
public class Main {
    record Sample(int i, int j, int k, long l, long m, long n, double d, double e, char c, String s, String t) {
        CharSequence chars() {
            return new StringBuilder(s);
        }
    }

    static final Sample[] SAMPLES = {
        new Sample(1, 2, 10, 5000000123L, 7, 9, 0.625, 2.5, 'a', "1011", "01"),
        new Sample(0, 3, 16, -77, -5, 100, -7.5, -0.0, '\u0663', "-7f\ud83d\ude00 True ", ""),
        new Sample(-9, 0, 1, Long.MIN_VALUE, -1, 0, Double.NaN, 1e300, '\ud83d', "true", "True"),
        new Sample(2, 1, 2, 12, 0, 3, 1e-310, 3, '\u01c5', "127", "127"),
    };

    interface Call {
        Object apply(Sample sample);
    }

    static void show(String label, Call call) {
        StringBuilder line = new StringBuilder();
        for (Sample sample : SAMPLES) {
            try {
                Object result = call.apply(sample);
                line.append(" | ").append(result instanceof char[] chars ? new String(chars) : result);
            } catch (RuntimeException e) {
                line.append(" | ").append(e.toString().replace("java.lang.", "").replace("Exception", ""));
            }
        }
        System.out.print(label);
        for (char c : line.toString().toCharArray()) System.out.print(c < 32 || c > 126 ? "<" + (int) c + ">" : "" + c);
        System.out.println();
    }

    static void checkMath() {
        show("Math.IEEEremainder(d, e)", v -> Math.IEEEremainder(v.d, v.e));
        show("Math.abs((float) d)", v -> Math.abs((float) v.d));
        show("Math.abs(d)", v -> Math.abs(v.d));
        show("Math.abs(i)", v -> Math.abs(v.i));
        show("Math.abs(l)", v -> Math.abs(v.l));
        show("Math.absExact(i)", v -> Math.absExact(v.i));
        show("Math.absExact(l)", v -> Math.absExact(v.l));
        show("Math.acos(d)", v -> (float) Math.acos(v.d));
        show("Math.addExact(i, j)", v -> Math.addExact(v.i, v.j));
        show("Math.addExact(l, m)", v -> Math.addExact(v.l, v.m));
        show("Math.asin(d)", v -> (float) Math.asin(v.d));
        show("Math.atan(d)", v -> (float) Math.atan(v.d));
        show("Math.atan2(d, e)", v -> (float) Math.atan2(v.d, v.e));
        show("Math.cbrt(d)", v -> (float) Math.cbrt(v.d));
        show("Math.ceil(d)", v -> Math.ceil(v.d));
        show("Math.ceilDiv(i, j)", v -> Math.ceilDiv(v.i, v.j));
        show("Math.ceilDiv(l, i)", v -> Math.ceilDiv(v.l, v.i));
        show("Math.ceilDiv(l, m)", v -> Math.ceilDiv(v.l, v.m));
        show("Math.ceilDivExact(i, j)", v -> Math.ceilDivExact(v.i, v.j));
        show("Math.ceilDivExact(l, m)", v -> Math.ceilDivExact(v.l, v.m));
        show("Math.ceilMod(i, j)", v -> Math.ceilMod(v.i, v.j));
        show("Math.ceilMod(l, i)", v -> Math.ceilMod(v.l, v.i));
        show("Math.ceilMod(l, m)", v -> Math.ceilMod(v.l, v.m));
        show("Math.clamp((float) d, (float) e, (float) d)", v -> Math.clamp((float) v.d, (float) v.e, (float) v.d));
        show("Math.clamp(d, e, d)", v -> Math.clamp(v.d, v.e, v.d));
        show("Math.clamp(l, i, j)", v -> Math.clamp(v.l, v.i, v.j));
        show("Math.clamp(l, m, n)", v -> Math.clamp(v.l, v.m, v.n));
        show("Math.copySign((float) d, (float) e)", v -> Math.copySign((float) v.d, (float) v.e));
        show("Math.copySign(d, e)", v -> Math.copySign(v.d, v.e));
        show("Math.cos(d)", v -> (float) Math.cos(v.d));
        show("Math.cosh(d)", v -> (float) Math.cosh(v.d));
        show("Math.decrementExact(i)", v -> Math.decrementExact(v.i));
        show("Math.decrementExact(l)", v -> Math.decrementExact(v.l));
        show("Math.divideExact(i, j)", v -> Math.divideExact(v.i, v.j));
        show("Math.divideExact(l, m)", v -> Math.divideExact(v.l, v.m));
        show("Math.exp(d)", v -> (float) Math.exp(v.d));
        show("Math.expm1(d)", v -> (float) Math.expm1(v.d));
        show("Math.floor(d)", v -> Math.floor(v.d));
        show("Math.floorDiv(i, j)", v -> Math.floorDiv(v.i, v.j));
        show("Math.floorDiv(l, i)", v -> Math.floorDiv(v.l, v.i));
        show("Math.floorDiv(l, m)", v -> Math.floorDiv(v.l, v.m));
        show("Math.floorDivExact(i, j)", v -> Math.floorDivExact(v.i, v.j));
        show("Math.floorDivExact(l, m)", v -> Math.floorDivExact(v.l, v.m));
        show("Math.floorMod(i, j)", v -> Math.floorMod(v.i, v.j));
        show("Math.floorMod(l, i)", v -> Math.floorMod(v.l, v.i));
        show("Math.floorMod(l, m)", v -> Math.floorMod(v.l, v.m));
        show("Math.fma((float) d, (float) e, (float) d)", v -> Math.fma((float) v.d, (float) v.e, (float) v.d));
        show("Math.fma(d, e, d)", v -> Math.fma(v.d, v.e, v.d));
        show("Math.getExponent((float) d)", v -> Math.getExponent((float) v.d));
        show("Math.getExponent(d)", v -> Math.getExponent(v.d));
        show("Math.hypot(d, e)", v -> (float) Math.hypot(v.d, v.e));
        show("Math.incrementExact(i)", v -> Math.incrementExact(v.i));
        show("Math.incrementExact(l)", v -> Math.incrementExact(v.l));
        show("Math.log(d)", v -> (float) Math.log(v.d));
        show("Math.log10(d)", v -> (float) Math.log10(v.d));
        show("Math.log1p(d)", v -> (float) Math.log1p(v.d));
        show("Math.max((float) d, (float) e)", v -> Math.max((float) v.d, (float) v.e));
        show("Math.max(d, e)", v -> Math.max(v.d, v.e));
        show("Math.max(i, j)", v -> Math.max(v.i, v.j));
        show("Math.max(l, m)", v -> Math.max(v.l, v.m));
        show("Math.min((float) d, (float) e)", v -> Math.min((float) v.d, (float) v.e));
        show("Math.min(d, e)", v -> Math.min(v.d, v.e));
        show("Math.min(i, j)", v -> Math.min(v.i, v.j));
        show("Math.min(l, m)", v -> Math.min(v.l, v.m));
        show("Math.multiplyExact(i, j)", v -> Math.multiplyExact(v.i, v.j));
        show("Math.multiplyExact(l, i)", v -> Math.multiplyExact(v.l, v.i));
        show("Math.multiplyExact(l, m)", v -> Math.multiplyExact(v.l, v.m));
        show("Math.multiplyFull(i, j)", v -> Math.multiplyFull(v.i, v.j));
        show("Math.multiplyHigh(l, m)", v -> Math.multiplyHigh(v.l, v.m));
        show("Math.negateExact(i)", v -> Math.negateExact(v.i));
        show("Math.negateExact(l)", v -> Math.negateExact(v.l));
        show("Math.nextAfter((float) d, d)", v -> Math.nextAfter((float) v.d, v.d));
        show("Math.nextAfter(d, e)", v -> Math.nextAfter(v.d, v.e));
        show("Math.nextDown((float) d)", v -> Math.nextDown((float) v.d));
        show("Math.nextDown(d)", v -> Math.nextDown(v.d));
        show("Math.nextUp((float) d)", v -> Math.nextUp((float) v.d));
        show("Math.nextUp(d)", v -> Math.nextUp(v.d));
        show("Math.pow(d, e)", v -> (float) Math.pow(v.d, v.e));
        show("Math.powExact(i, j)", v -> Math.powExact(v.i, v.j));
        show("Math.powExact(l, i)", v -> Math.powExact(v.l, v.i));
        show("Math.rint(d)", v -> Math.rint(v.d));
        show("Math.round((float) d)", v -> Math.round((float) v.d));
        show("Math.round(d)", v -> Math.round(v.d));
        show("Math.scalb((float) d, i)", v -> Math.scalb((float) v.d, v.i));
        show("Math.scalb(d, i)", v -> Math.scalb(v.d, v.i));
        show("Math.signum((float) d)", v -> Math.signum((float) v.d));
        show("Math.signum(d)", v -> Math.signum(v.d));
        show("Math.sin(d)", v -> (float) Math.sin(v.d));
        show("Math.sinh(d)", v -> (float) Math.sinh(v.d));
        show("Math.sqrt(d)", v -> Math.sqrt(v.d));
        show("Math.subtractExact(i, j)", v -> Math.subtractExact(v.i, v.j));
        show("Math.subtractExact(l, m)", v -> Math.subtractExact(v.l, v.m));
        show("Math.tan(d)", v -> (float) Math.tan(v.d));
        show("Math.tanh(d)", v -> (float) Math.tanh(v.d));
        show("Math.toDegrees(d)", v -> Math.toDegrees(v.d));
        show("Math.toIntExact(l)", v -> Math.toIntExact(v.l));
        show("Math.toRadians(d)", v -> Math.toRadians(v.d));
        show("Math.ulp((float) d)", v -> Math.ulp((float) v.d));
        show("Math.ulp(d)", v -> Math.ulp(v.d));
        show("Math.unsignedMultiplyExact(i, j)", v -> Math.unsignedMultiplyExact(v.i, v.j));
        show("Math.unsignedMultiplyExact(l, i)", v -> Math.unsignedMultiplyExact(v.l, v.i));
        show("Math.unsignedMultiplyExact(l, m)", v -> Math.unsignedMultiplyExact(v.l, v.m));
        show("Math.unsignedMultiplyHigh(l, m)", v -> Math.unsignedMultiplyHigh(v.l, v.m));
        show("Math.unsignedPowExact(i, j)", v -> Math.unsignedPowExact(v.i, v.j));
        show("Math.unsignedPowExact(l, i)", v -> Math.unsignedPowExact(v.l, v.i));
    }

    static void checkStrictMath() {
        show("StrictMath.IEEEremainder(d, e)", v -> StrictMath.IEEEremainder(v.d, v.e));
        show("StrictMath.abs((float) d)", v -> StrictMath.abs((float) v.d));
        show("StrictMath.abs(d)", v -> StrictMath.abs(v.d));
        show("StrictMath.abs(i)", v -> StrictMath.abs(v.i));
        show("StrictMath.abs(l)", v -> StrictMath.abs(v.l));
        show("StrictMath.absExact(i)", v -> StrictMath.absExact(v.i));
        show("StrictMath.absExact(l)", v -> StrictMath.absExact(v.l));
        show("StrictMath.acos(d)", v -> (float) StrictMath.acos(v.d));
        show("StrictMath.addExact(i, j)", v -> StrictMath.addExact(v.i, v.j));
        show("StrictMath.addExact(l, m)", v -> StrictMath.addExact(v.l, v.m));
        show("StrictMath.asin(d)", v -> (float) StrictMath.asin(v.d));
        show("StrictMath.atan(d)", v -> (float) StrictMath.atan(v.d));
        show("StrictMath.atan2(d, e)", v -> (float) StrictMath.atan2(v.d, v.e));
        show("StrictMath.cbrt(d)", v -> (float) StrictMath.cbrt(v.d));
        show("StrictMath.ceil(d)", v -> StrictMath.ceil(v.d));
        show("StrictMath.ceilDiv(i, j)", v -> StrictMath.ceilDiv(v.i, v.j));
        show("StrictMath.ceilDiv(l, i)", v -> StrictMath.ceilDiv(v.l, v.i));
        show("StrictMath.ceilDiv(l, m)", v -> StrictMath.ceilDiv(v.l, v.m));
        show("StrictMath.ceilDivExact(i, j)", v -> StrictMath.ceilDivExact(v.i, v.j));
        show("StrictMath.ceilDivExact(l, m)", v -> StrictMath.ceilDivExact(v.l, v.m));
        show("StrictMath.ceilMod(i, j)", v -> StrictMath.ceilMod(v.i, v.j));
        show("StrictMath.ceilMod(l, i)", v -> StrictMath.ceilMod(v.l, v.i));
        show("StrictMath.ceilMod(l, m)", v -> StrictMath.ceilMod(v.l, v.m));
        show("StrictMath.clamp((float) d, (float) e, (float) d)", v -> StrictMath.clamp((float) v.d, (float) v.e, (float) v.d));
        show("StrictMath.clamp(d, e, d)", v -> StrictMath.clamp(v.d, v.e, v.d));
        show("StrictMath.clamp(l, i, j)", v -> StrictMath.clamp(v.l, v.i, v.j));
        show("StrictMath.clamp(l, m, n)", v -> StrictMath.clamp(v.l, v.m, v.n));
        show("StrictMath.copySign((float) d, (float) e)", v -> StrictMath.copySign((float) v.d, (float) v.e));
        show("StrictMath.copySign(d, e)", v -> StrictMath.copySign(v.d, v.e));
        show("StrictMath.cos(d)", v -> (float) StrictMath.cos(v.d));
        show("StrictMath.cosh(d)", v -> (float) StrictMath.cosh(v.d));
        show("StrictMath.decrementExact(i)", v -> StrictMath.decrementExact(v.i));
        show("StrictMath.decrementExact(l)", v -> StrictMath.decrementExact(v.l));
        show("StrictMath.divideExact(i, j)", v -> StrictMath.divideExact(v.i, v.j));
        show("StrictMath.divideExact(l, m)", v -> StrictMath.divideExact(v.l, v.m));
        show("StrictMath.exp(d)", v -> (float) StrictMath.exp(v.d));
        show("StrictMath.expm1(d)", v -> (float) StrictMath.expm1(v.d));
        show("StrictMath.floor(d)", v -> StrictMath.floor(v.d));
        show("StrictMath.floorDiv(i, j)", v -> StrictMath.floorDiv(v.i, v.j));
        show("StrictMath.floorDiv(l, i)", v -> StrictMath.floorDiv(v.l, v.i));
        show("StrictMath.floorDiv(l, m)", v -> StrictMath.floorDiv(v.l, v.m));
        show("StrictMath.floorDivExact(i, j)", v -> StrictMath.floorDivExact(v.i, v.j));
        show("StrictMath.floorDivExact(l, m)", v -> StrictMath.floorDivExact(v.l, v.m));
        show("StrictMath.floorMod(i, j)", v -> StrictMath.floorMod(v.i, v.j));
        show("StrictMath.floorMod(l, i)", v -> StrictMath.floorMod(v.l, v.i));
        show("StrictMath.floorMod(l, m)", v -> StrictMath.floorMod(v.l, v.m));
        show("StrictMath.fma((float) d, (float) e, (float) d)", v -> StrictMath.fma((float) v.d, (float) v.e, (float) v.d));
        show("StrictMath.fma(d, e, d)", v -> StrictMath.fma(v.d, v.e, v.d));
        show("StrictMath.getExponent((float) d)", v -> StrictMath.getExponent((float) v.d));
        show("StrictMath.getExponent(d)", v -> StrictMath.getExponent(v.d));
        show("StrictMath.hypot(d, e)", v -> (float) StrictMath.hypot(v.d, v.e));
        show("StrictMath.incrementExact(i)", v -> StrictMath.incrementExact(v.i));
        show("StrictMath.incrementExact(l)", v -> StrictMath.incrementExact(v.l));
        show("StrictMath.log(d)", v -> (float) StrictMath.log(v.d));
        show("StrictMath.log10(d)", v -> (float) StrictMath.log10(v.d));
        show("StrictMath.log1p(d)", v -> (float) StrictMath.log1p(v.d));
        show("StrictMath.max((float) d, (float) e)", v -> StrictMath.max((float) v.d, (float) v.e));
        show("StrictMath.max(d, e)", v -> StrictMath.max(v.d, v.e));
        show("StrictMath.max(i, j)", v -> StrictMath.max(v.i, v.j));
        show("StrictMath.max(l, m)", v -> StrictMath.max(v.l, v.m));
        show("StrictMath.min((float) d, (float) e)", v -> StrictMath.min((float) v.d, (float) v.e));
        show("StrictMath.min(d, e)", v -> StrictMath.min(v.d, v.e));
        show("StrictMath.min(i, j)", v -> StrictMath.min(v.i, v.j));
        show("StrictMath.min(l, m)", v -> StrictMath.min(v.l, v.m));
        show("StrictMath.multiplyExact(i, j)", v -> StrictMath.multiplyExact(v.i, v.j));
        show("StrictMath.multiplyExact(l, i)", v -> StrictMath.multiplyExact(v.l, v.i));
        show("StrictMath.multiplyExact(l, m)", v -> StrictMath.multiplyExact(v.l, v.m));
        show("StrictMath.multiplyFull(i, j)", v -> StrictMath.multiplyFull(v.i, v.j));
        show("StrictMath.multiplyHigh(l, m)", v -> StrictMath.multiplyHigh(v.l, v.m));
        show("StrictMath.negateExact(i)", v -> StrictMath.negateExact(v.i));
        show("StrictMath.negateExact(l)", v -> StrictMath.negateExact(v.l));
        show("StrictMath.nextAfter((float) d, d)", v -> StrictMath.nextAfter((float) v.d, v.d));
        show("StrictMath.nextAfter(d, e)", v -> StrictMath.nextAfter(v.d, v.e));
        show("StrictMath.nextDown((float) d)", v -> StrictMath.nextDown((float) v.d));
        show("StrictMath.nextDown(d)", v -> StrictMath.nextDown(v.d));
        show("StrictMath.nextUp((float) d)", v -> StrictMath.nextUp((float) v.d));
        show("StrictMath.nextUp(d)", v -> StrictMath.nextUp(v.d));
        show("StrictMath.pow(d, e)", v -> (float) StrictMath.pow(v.d, v.e));
        show("StrictMath.powExact(i, j)", v -> StrictMath.powExact(v.i, v.j));
        show("StrictMath.powExact(l, i)", v -> StrictMath.powExact(v.l, v.i));
        show("StrictMath.rint(d)", v -> StrictMath.rint(v.d));
        show("StrictMath.round((float) d)", v -> StrictMath.round((float) v.d));
        show("StrictMath.round(d)", v -> StrictMath.round(v.d));
        show("StrictMath.scalb((float) d, i)", v -> StrictMath.scalb((float) v.d, v.i));
        show("StrictMath.scalb(d, i)", v -> StrictMath.scalb(v.d, v.i));
        show("StrictMath.signum((float) d)", v -> StrictMath.signum((float) v.d));
        show("StrictMath.signum(d)", v -> StrictMath.signum(v.d));
        show("StrictMath.sin(d)", v -> (float) StrictMath.sin(v.d));
        show("StrictMath.sinh(d)", v -> (float) StrictMath.sinh(v.d));
        show("StrictMath.sqrt(d)", v -> StrictMath.sqrt(v.d));
        show("StrictMath.subtractExact(i, j)", v -> StrictMath.subtractExact(v.i, v.j));
        show("StrictMath.subtractExact(l, m)", v -> StrictMath.subtractExact(v.l, v.m));
        show("StrictMath.tan(d)", v -> (float) StrictMath.tan(v.d));
        show("StrictMath.tanh(d)", v -> (float) StrictMath.tanh(v.d));
        show("StrictMath.toDegrees(d)", v -> StrictMath.toDegrees(v.d));
        show("StrictMath.toIntExact(l)", v -> StrictMath.toIntExact(v.l));
        show("StrictMath.toRadians(d)", v -> StrictMath.toRadians(v.d));
        show("StrictMath.ulp((float) d)", v -> StrictMath.ulp((float) v.d));
        show("StrictMath.ulp(d)", v -> StrictMath.ulp(v.d));
        show("StrictMath.unsignedMultiplyExact(i, j)", v -> StrictMath.unsignedMultiplyExact(v.i, v.j));
        show("StrictMath.unsignedMultiplyExact(l, i)", v -> StrictMath.unsignedMultiplyExact(v.l, v.i));
        show("StrictMath.unsignedMultiplyExact(l, m)", v -> StrictMath.unsignedMultiplyExact(v.l, v.m));
        show("StrictMath.unsignedMultiplyHigh(l, m)", v -> StrictMath.unsignedMultiplyHigh(v.l, v.m));
        show("StrictMath.unsignedPowExact(i, j)", v -> StrictMath.unsignedPowExact(v.i, v.j));
        show("StrictMath.unsignedPowExact(l, i)", v -> StrictMath.unsignedPowExact(v.l, v.i));
    }

    public static void main(String[] args) {
        checkMath();
        checkStrictMath();
    }
}

// Checks how numbers print, hash and compare, and their bit operations.
import java.util.function.Supplier;

class NumberTextAndBitsChecks {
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
        show(() -> Double.toString(1e7));
        show(() -> Double.toString(9999999.0));
        show(() -> Double.toString(0.001));
        show(() -> Double.toString(0.00099));
        show(() -> Double.toString(1e21));
        show(() -> Double.toString(2e23));
        show(() -> Double.toString(-0.0));
        show(() -> Double.toString(Double.MIN_VALUE));
        show(() -> Double.toString(Double.MIN_VALUE * 2));
        show(() -> Double.toString(Double.MAX_VALUE));
        show(() -> Double.toHexString(Double.MIN_VALUE));
        show(() -> Double.toHexString(-0.1));
        show(() -> Float.toString(Float.MIN_VALUE));
        show(() -> Float.toString(Float.MAX_VALUE));
        show(() -> Float.toString(Float.MIN_NORMAL));
        show(() -> Float.toString(Float.intBitsToFloat(0x4a000001)));
        show(() -> Float.toString(Float.intBitsToFloat(0x3dcccccd)));
        show(() -> Float.toHexString(Float.MIN_VALUE));
        show(() -> Double.hashCode(1.5));
        show(() -> Double.hashCode(Double.NaN));
        show(() -> Double.compare(0.0, -0.0));
        show(() -> Double.compare(-0.0, 0.0));
        show(() -> Double.compare(Double.NaN, Double.POSITIVE_INFINITY));
        show(() -> Double.compare(1.0, Double.NaN));
        show(() -> Double.valueOf(Double.NaN).equals(Double.valueOf(Double.NaN)));
        show(() -> Double.valueOf(1e30).longValue());
        show(() -> Double.valueOf(300.7).byteValue());
        show(() -> Double.doubleToLongBits(-2.5));
        show(() -> Integer.toString(-255, 16));
        show(() -> Integer.toString(255, 99));
        show(() -> Integer.toHexString(-1));
        show(() -> Integer.bitCount(-1));
        show(() -> Integer.highestOneBit(-5));
        show(() -> Integer.highestOneBit(0));
        show(() -> Integer.reverse(6));
        show(() -> Integer.reverseBytes(0x12345678));
        show(() -> Integer.rotateLeft(-2, 36));
        show(() -> Integer.divideUnsigned(-1, 1));
        show(() -> Integer.remainderUnsigned(-1, 10));
        show(() -> Integer.compress(0x1abebabe, 0x0f00fff0));
        show(() -> Integer.expand(0x000cabab, 0x0f00fff0));
        show(() -> Long.hashCode(-5000000000L));
        show(() -> Long.toBinaryString(-2L));
        show(() -> Long.numberOfTrailingZeros(0L));
        show(() -> Long.highestOneBit(-1L));
        show(() -> Long.rotateRight(5L, 1));
        show(() -> Long.rotateLeft(-5L, 64));
        show(() -> Long.reverse(6L));
        show(() -> Long.reverseBytes(258L));
        show(() -> Long.divideUnsigned(-1L, 10L));
        show(() -> Long.compress(-81985529216486896L, -71777214294589696L));
        show(() -> Long.expand(-81985529216486896L, -71777214294589696L));
        show(() -> Float.toString(Long.valueOf(9007199791611905L).floatValue()));
        show(() -> Short.reverseBytes((short) 128));
    }
}

// Checks parsing of every box, with the messages of its failures.
import java.util.function.Supplier;

class NumberParsingChecks {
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
        show(() -> Integer.parseInt("-2147483648"));
        show(() -> Integer.parseInt("2147483648"));
        show(() -> Integer.parseInt("+7"));
        show(() -> Integer.parseInt("-0"));
        show(() -> Integer.parseInt(""));
        show(() -> Integer.parseInt("-"));
        show(() -> Integer.parseInt(" 1"));
        show(() -> Integer.parseInt(null));
        show(() -> Integer.parseInt("zz", 36));
        show(() -> Integer.parseInt("fg", 16));
        show(() -> Integer.parseInt("", 16));
        show(() -> Integer.parseInt("1", 1));
        show(() -> Integer.parseInt("1", 37));
        show(() -> Integer.parseInt("\u0664\u0662"));
        show(() -> Integer.parseInt("a123b", 1, 4, 10));
        show(() -> Integer.parseInt("a12xb", 1, 4, 10));
        show(() -> Integer.parseInt("a", 1, 4, 10));
        show(() -> Integer.parseUnsignedInt("4294967295"));
        show(() -> Integer.parseUnsignedInt("4294967296"));
        show(() -> Integer.parseUnsignedInt("-1"));
        show(() -> Integer.decode("-0x80000000"));
        show(() -> Integer.decode("#ff"));
        show(() -> Integer.decode("017"));
        show(() -> Integer.decode("0"));
        show(() -> Integer.decode("0x-1"));
        show(() -> Integer.decode(""));
        show(() -> Integer.decode("0x80000000"));
        show(() -> Long.parseLong("-9223372036854775808"));
        show(() -> Long.parseLong("9223372036854775808"));
        show(() -> Long.parseLong(null));
        show(() -> Long.parseUnsignedLong("18446744073709551615"));
        show(() -> Long.parseUnsignedLong("18446744073709551616"));
        show(() -> Byte.parseByte("128"));
        show(() -> Byte.decode("0x80"));
        show(() -> Short.parseShort("-8000", 16));
        show(() -> Short.valueOf("40000"));
        show(() -> Double.valueOf(" 1e3d "));
        show(() -> Double.valueOf("1."));
        show(() -> Double.valueOf("-.5"));
        show(() -> Double.valueOf("."));
        show(() -> Double.valueOf("1.2.3"));
        show(() -> Double.valueOf(""));
        show(() -> Double.valueOf("1e"));
        show(() -> Double.valueOf("0x10"));
        show(() -> Double.valueOf("0x1.8p1"));
        show(() -> Double.valueOf("0x1p-1075"));
        show(() -> Double.valueOf("0x1.0001p-1075"));
        show(() -> Double.valueOf("0x1.fffffffffffff8p1023"));
        show(() -> Double.valueOf("-Infinity"));
        show(() -> Double.valueOf("infinity"));
        show(() -> Double.valueOf("-0"));
        show(() -> Float.valueOf("1.00000017881393421514957253748434595763683319091796875001"));
        show(() -> Float.valueOf("1.000000059604644775390625000001"));
        show(() -> Float.valueOf("7.038531e-26"));
        show(() -> Float.valueOf("3.4028235677973366e38"));
        show(() -> Float.valueOf("1e39"));
        show(() -> Boolean.valueOf("TRUE"));
    }
}

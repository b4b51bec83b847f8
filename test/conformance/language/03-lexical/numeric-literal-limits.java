import java.util.Arrays;

// Checks literals in each radix at the limits of their type.
class NumericLiteralLimits {
    public static void main(String[] args) {
        System.out.println(0x8000_0000 + " " + 037777777777 + " " + 0b1000_0000_0000_0000_0000_0000_0000_0001 + " " + -0x80000000 + " " + 0_7 + " " + 00);
        System.out.println(0xFFFF_FFFF_FFFF_FFFFL + " " + 01000000000000000000000L + " " + -9223372036854775808L + " " + 0xFFFFFFFFl + " " + 0xfL);
        int n = args.length + 1;
        System.out.println((n & 0xFFFFFFFF) + " " + (n + 0x80000000) + " " + (n > 0xFFFFFFFF) + " " + (n * 010) + " " + (n - -0xFFFFFFFF) + " " + (1L * n | 0x80000000));
        long l = 0xCAFEBABE; double d = 0xFFFFFFFF; float f = 0x7FFFFFFF; long[] all = {017, 0b11, 0x8000000000000000L};
        System.out.println(l + " " + d + " " + f + " " + Arrays.toString(all));
    }
}

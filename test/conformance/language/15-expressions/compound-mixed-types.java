// Checks compound operators whose right side is wider than the target, or boxed.
class CompoundMixedTypes {
    public static void main(String[] args) {
        byte b = -1; b >>>= 1; short s = 1; s <<= 47L; char c = 'a'; c -= 98; c /= 2.5;
        System.out.println(b + " " + s + " " + (int) c);
        int i = 7; i %= 2.5; i <<= 33L; i /= 0.0;
        long l = 5; l /= 0.3f; l >>= -62; l ^= 'a'; l -= Double.valueOf(0.5); l *= 1e30;
        float f = 1; f += 1e-8; f /= 3L; f %= 0.1; double d = 1; d -= 0.1f; d *= Long.MAX_VALUE;
        System.out.println(i + " " + l + " " + f + " " + d);
        i = 16777217; i += 0f; b = 1; b *= 1e10; s = 1; s -= Float.NaN; c = 1; c *= -1e10;
        System.out.println(i + " " + b + " " + s + " " + (int) c);
        Long boxed = 1L; boxed += 'a'; boxed <<= 65; Double real = 1.0; real /= 0; Boolean flag = true; flag ^= flag; flag |= true;
        Integer n = 1; n <<= 34L; Float small = 1f; small += 16777216L;
        System.out.println(boxed + " " + real + " " + flag + " " + n + " " + small);
        try {
            b /= 0;
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            boxed %= 0;
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println(b + " " + boxed);
    }
}

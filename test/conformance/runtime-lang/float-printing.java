// Checks that floats and doubles from all over their ranges print as Java prints them, and parse back.
class FloatPrinting {
    public static void main(String[] args) {
        long seed = 1;
        int floats = 0, doubles = 0, mismatches = 0;
        for (int i = 0; i < 5000; i++) {
            seed = seed * 6364136223846793005L + 1442695040888963407L;
            float f = Float.intBitsToFloat(i < 255 ? i << 23 : i < 600 ? i - 255 : (int) (seed >> 32));
            double d = Double.longBitsToDouble(i < 2047 ? (long) i << 52 : i < 2400 ? i - 2047 : seed);
            floats = 31 * floats + (Float.toString(f) + Float.toHexString(f)).hashCode();
            doubles = 31 * doubles + (Double.toString(d) + Double.toHexString(d)).hashCode();
            if (Float.compare(Float.parseFloat(Float.toString(f)), f) != 0) mismatches++;
            if (Double.compare(Double.parseDouble(Double.toHexString(d)), d) != 0) mismatches++;
        }
        System.out.println(floats + " " + doubles + " " + mismatches);
    }
}

// Checks that constant expressions give what the same operations give at run time.
class ConstantFolding {
    static final int MIN = Integer.MIN_VALUE;
    static final long SHIFTED = 1 << 35L;
    static final char NEXT = 'a' + 1;
    static final float THIRD = 1 / 3f;
    static final String ALL = "" + NEXT + THIRD + (double) THIRD + SHIFTED + (byte) 200 + (1 > 2) + 1e10f + (char) 65.9 + (true ? 'a' : 0) + (true ? 1 : 2.0) + 100f / 0;

    public static void main(String[] args) {
        System.out.println(ALL);
        System.out.println(MIN / -1 + " " + MIN % -1 + " " + -MIN + " " + (MIN - 1) + " " + MIN * MIN + " " + Long.MIN_VALUE / -1 + " " + 123456789 * 987654321);
        System.out.println((int) Float.NaN + " " + (long) 1e19 + " " + (short) 1e10 + " " + (int) (char) -1.5 + " " + (-5 % 3) + " " + -5.5 % 2 + " " + 1 / (double) (-1 / 2) + " " + 1.0 / (-4 % 2));
        System.out.println((float) 0x7fffffbfffffffffL + " " + (float) 9007199791611905L + " " + (-1 >>> 32) + " " + (-1L >>> -1) + " " + (Double.NaN != Double.NaN) + " " + (0.0 == -0.0));
        try {
            System.out.println(1 / 0);
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            System.out.println("never" + 1L % 0);
        } catch (ArithmeticException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        final int local = NEXT * 2;
        switch (args.length + 196) { case local -> System.out.println("local"); case local + 1, (int) 1.5, true ? 2 : 3 -> System.out.println("other"); default -> System.out.println("none"); }
        switch ("b1") { case NEXT + "" + 1 -> System.out.println("joined"); default -> System.out.println("none"); }
    }
}

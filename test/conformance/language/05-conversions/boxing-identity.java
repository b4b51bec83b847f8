// Checks which boxing conversions share an object, and that passing a box on keeps it.
class BoxingIdentity {
    static Object box(int n) { return n; }
    static Integer pass(Integer n) { return n; }
    static int open(int n) { return n; }

    public static void main(String[] args) {
        for (int n : new int[] {-129, -128, 127, 128}) {
            Long l1 = (long) n, l2 = (long) n; Short s1 = (short) n, s2 = (short) n; Character c1 = (char) n, c2 = (char) n; Byte b1 = (byte) n, b2 = (byte) n;
            System.out.println((box(n) == box(n)) + " " + (l1 == l2) + " " + (s1 == s2) + " " + (c1 == c2) + " " + (b1 == b2));
        }
        Double d1 = 0.0, d2 = 0.0; Float f1 = 1f, f2 = 1f; Boolean t = args.length == 0;
        System.out.println((d1 == d2) + " " + (f1 == f2) + " " + (t == Boolean.TRUE) + " " + (d1 <= d2));
        Integer big = 500, reboxed = open(big), cast = (int) big, plus = +big;
        System.out.println((pass(big) == big) + " " + (reboxed == big) + " " + (cast == big) + " " + (plus == big) + " " + ((Integer) big == big));
        System.out.println(big.equals(500L) + " " + Long.valueOf(1).equals(1) + " " + d1.equals(-0.0) + " " + Character.valueOf('a').equals(97) + " " + f1.equals(1.0));
    }
}

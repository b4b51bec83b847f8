// Checks members, tests and conditions on literals and fresh values, which TypeScript calls suspicious.
class LiteralReceivers {
    enum Kind { A }

    public static void main(String[] args) {
        System.out.println("abc".length() + " " + "a".equals("b") + ("a" + args.length).equals("a0") + "".isEmpty() + ((Integer) 1).toString() + ((Double) 1.0).isNaN() + ((Object) 'c').hashCode());
        System.out.println((new Object() == null) + " " + (new int[0] == null) + " " + (new Object[] {} == new Object[] {}) + " " + (new Object[] {1} != null) + " " + ("a" == null) + " " + ("a" + args.length != null));
        System.out.println(((Runnable) () -> {} != null) + " " + (Kind.A != null) + " " + (int.class != null) + " " + (new Object[] {1} instanceof String[]) + " " + ((Object) "s" instanceof Integer) + " " + ((Object) 1 instanceof String));
        double d = args.length;
        System.out.println((d == Double.NaN) + " " + (d != 0.0 / 0.0) + " " + (d == -0.0) + " " + (1 / d == Double.POSITIVE_INFINITY) + " " + (-1 == 1) + " " + (~0 == 1) + " " + (-1L == ~0L));
        System.out.println((1 << 32) + " " + (args.length + 1 << 33) + " " + (-1 >>> 64) + " " + (8 >> -1) + " " + (1L << 64));
        System.out.println(new Object() { int field = 3; int twice() { return field * 2; } }.twice() + new int[][] {{1}, {2}}[1][0] + new Object[] {"x"}[0].toString());
        if (!true || !(1 < 2)) System.out.println("never");
        System.out.println((true ? "a" : "b").equals("c") + " " + ((args.length > 0 ? 1 : 2) == 3) + " " + ((d > 0 ? 'a' : 'b') == 0));
    }
}

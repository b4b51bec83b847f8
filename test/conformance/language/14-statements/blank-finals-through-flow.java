// Checks blank final fields assigned where only Java's rules see it (JLS 16.9).

class BlankFinalsThroughFlow {
    static final boolean ON = true;
    static final int SHARED;
    static { int sum = 1 + switch (ON ? 1 : 0) { default -> SHARED = 5; }; System.out.println(sum); }
    final int a, b, c, d; final String e;
    BlankFinalsThroughFlow(int k) {
        if (ON) a = 1;
        System.out.println(1 + switch (k) { case 0 -> b = 2; default -> { b = 3; yield 0; } });
        try { System.out.println("try"); } finally { c = 4; }
        while (ON) { d = 5; break; }
        e = switch (k) { case 0 -> "zero"; default -> { try { yield "" + 1 / (k - 1); } catch (ArithmeticException x) { yield "one"; } } };
    }
    public static void main(String[] args) { for (int k = 0; k < 2; k++) { BlankFinalsThroughFlow o = new BlankFinalsThroughFlow(k); System.out.println(o.a + " " + o.b + o.c + o.d + o.e + SHARED); } }
}

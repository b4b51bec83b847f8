import java.util.function.IntSupplier;
import java.util.function.Supplier;

// Checks methods that Java knows to return or to go on, where TypeScript decides otherwise.
class ExhaustedFlow {
    static void fail() { throw new IllegalStateException(); }
    static int overridden() { try { throw new IllegalStateException(); } finally { return 1; } }
    static int afterIf() { if (true) return 2; return 3; }
    static int afterBoth(boolean b) { if (b) return 4; else if (!b) return 5; return b ? 6 : 7; }
    static int labelled() { outer: while (true) { while (true) { try { break outer; } finally { return 8; } } } }
    static String thrown(int n) { String s = null; if (n > 0) s = "s"; if (s == null) fail(); return s.trim(); }
    static int inLambda() { IntSupplier s = () -> { while (1 == 1) { return 9; } }; return s.getAsInt(); }

    public static void main(String[] args) {
        System.out.println("" + overridden() + afterIf() + afterBoth(false) + labelled() + thrown(1) + inLambda());
        try {
            thrown(0);
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Supplier<String> never = () -> { for (;;) fail(); };
        try {
            never.get();
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}

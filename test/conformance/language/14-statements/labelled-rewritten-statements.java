// Checks labels on statements that need more than one statement in TypeScript (JLS 14.7).
import java.util.List;

class LabelledRewrittenStatements {
    static Object next(int i) { return i < 3 ? "s" + i : i; }
    public static void main(String[] args) throws Exception {
        int i = 0;
        a: b: while (next(i++) instanceof String s) { for (;;) { if (i == 1) continue b; if (i == 2) continue b; System.out.println(s); break a; } }
        boxes: for (long n : List.of(1, 2, 3)) { switch (next((int) n)) { case String s when n == 1: continue boxes; case String s: System.out.println(s); break; default: break boxes; } System.out.println(n); }
        lock: synchronized (next(0)) { if (i > 0) break lock; System.out.println("no"); }
        res: try (AutoCloseable r = () -> System.out.println("closed")) { if (i > 0) break res; System.out.println("no"); }
        sw: switch (next(0)) { case String s -> { for (;;) break sw; } default -> System.out.println("no"); }
        set: i = switch (i) { default -> 7; };
        function: for (;;) { Runnable r = () -> { inner: for (;;) break inner; }; r.run(); break function; }
        empty: ;
        System.out.println(i);
    }
}

// Checks failed initialization as subclasses, enums, interfaces and escaped instances meet it.
class Main {
    static int fail(String s) { throw new IllegalStateException(s); }
    static Broken escaped;
    static class Broken { static final int K = 2; static int n = 1; static { escaped = new Broken(); fail("broken"); } int own() { return K; } int shared() { return n; } }
    static class Heir extends Broken { static void touch() { } }
    enum Bad { A(1), B(0); Bad(int n) { n = 1 / n; } }
    interface Face { int V = fail("face"); default void m() { } }
    static class Impl implements Face { }
    static class Fatal { static { if (true) throw new AssertionError("fatal"); } }
    static void attempt(Runnable r) {
        try { r.run(); IO.println("fine"); } catch (Throwable t) { IO.println(t + (t instanceof ExceptionInInitializerError ? " " + t.getCause() : "")); }
    }
    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            attempt(Heir::touch);
            attempt(Broken::new);
            attempt(() -> escaped.own());
            attempt(() -> escaped.shared());
            attempt(Bad::values);
            attempt(Impl::new);
            attempt(Fatal::new);
        }
    }
}

// Checks constructors and initializers that throw, always or sometimes, and what an escaped object then holds.
class Main {
    static Half escaped;
    static int fail(boolean really) { if (really) throw new IllegalStateException("init"); return 1; }
    static class Half { int a = 1; { escaped = this; } int b = fail(true); String c = "c"; long d; }
    static final class Utility { final int never; private Utility() { throw new AssertionError("no instances"); } }
    static class Picky {
        final int n;
        Picky() { this(-1); IO.println("not reached"); }
        Picky(int n) { if (n < 0) throw new IllegalArgumentException("negative"); this.n = n; }
        Picky(String s) { throw new UnsupportedOperationException(s); }
    }
    static class Checked { { if (fail(false) == 1) throw new Exception("checked"); } Checked() throws Exception { } }
    public static void main(String[] args) {
        try { new Half(); } catch (IllegalStateException e) { IO.println(escaped.a + " " + escaped.b + escaped.c + escaped.d); }
        try { new Utility(); } catch (AssertionError e) { IO.println(e.getMessage()); }
        try { new Picky(); } catch (RuntimeException e) { IO.println(e.getMessage()); }
        try { new Picky("s"); } catch (RuntimeException e) { IO.println(e.getMessage() + new Picky(2).n); }
        try { new Checked(); } catch (Exception e) { IO.println(e.getMessage()); }
    }
}

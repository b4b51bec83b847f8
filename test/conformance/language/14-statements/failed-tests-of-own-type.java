// Checks code that runs when a value fails a test for its own type (JLS 15.20.2).
import java.util.List;

class FailedTestsOfOwnType {
    record Point(int x) { }
    static int length(String s) { if (s instanceof String t) return t.length(); else return s.length(); }
    static int x(Point p) { if (p instanceof Point(int x) && x > 0) return x; if (!(p instanceof Point)) return p.x(); return p.x() - 1; }
    static int size(List<String> l) { if (l instanceof Iterable<String> all) return 1; return l.size(); }
    static int first(int[] a) { return a instanceof int[] b ? b[0] : a[0]; }
    static int hash(Point p) { return p instanceof Object o ? 1 : p.x(); }
    static int twice(Object o) { if (o instanceof Point) return 1; if (o instanceof Point p) return p.x(); return 0; }
    public static void main(String[] args) {
        System.out.println(length("a") + " " + x(new Point(0)) + size(List.of()) + first(new int[1]) + hash(new Point(1)) + twice(""));
        attempt(() -> length(null)); attempt(() -> x(null)); attempt(() -> size(null)); attempt(() -> first(null)); attempt(() -> hash(null));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

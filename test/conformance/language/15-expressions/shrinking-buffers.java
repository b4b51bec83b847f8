import java.util.*;
import java.util.function.*;

/** Bounds and overflow checks that look idle, and are not. */
public class Main {
    int[] data = new int[4];
    int top = 3;
    static int cursor;

    void shrink() { data = new int[1]; }

    static void attempt(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + e.getClass().getSimpleName());
        }
    }

    static int middle(int[] a, int low, int high) {
        if (low < 0 || high < low) return -1;
        return a[(low + high) / 2];
    }

    static int walk(int[] a, int step) {
        int sum = 0;
        for (int i = 1; i < a.length; i += step) sum += a[i];
        return sum;
    }

    public static void main(String[] args) {
        attempt("replaced", () -> { Main m = new Main(); int sum = 0; for (int i = 0; i < m.data.length; i++) { if (i == 2) m.shrink(); sum += m.data[i]; } return sum; });
        attempt("aliased", () -> { Main m = new Main(), n = m; if (m.top >= 0 && m.top < m.data.length) { n.top = 9; return m.data[m.top]; } return 0; });
        attempt("middle", () -> middle(new int[3], 2_000_000_000, 2_100_000_000));
        attempt("step", () -> walk(new int[5], Integer.MAX_VALUE));
        attempt("abs", () -> { int[] t = new int[7]; int h = "polygenelubricants".hashCode(); return t[Math.abs(h) % t.length]; });
        attempt("rows", () -> { int[][] g = new int[3][3]; int[][] same = g; same[1] = new int[1]; int s = 0; for (int r = 0; r < 3; r++) for (int c = 0; c < 3; c++) s += g[r][c]; return s; });
        attempt("null row", () -> { int[][] g = new int[2][2]; Arrays.fill(g, null); return g[1][1]; });
        attempt("finally", () -> { int[] a = new int[2]; int i = 0; try { i = 5; Integer.parseInt("x"); i = 1; } catch (NumberFormatException e) { return a[i]; } return 0; });
        attempt("negate", () -> { int x = Integer.MIN_VALUE + args.length; return x < 0 ? -x + " " + (-x / 2) + " " + (x / -1) : ""; });
        attempt("zero", () -> { int x = args.length - 0; return 1.0 / (x * -3) + " " + 1.0 / (-x) + " " + 1.0 / ((x - 4) % 2) + " " + 1.0 / ((x - 1) / 2); });
        attempt("bytes", () -> { byte[] b = {127}; int[] n = {Integer.MAX_VALUE}; char[] c = {0}; return ++b[0] + " " + (n[0] += 1) + " " + (int) --c[0] + " " + (b[0] >>>= 1); });
        attempt("static", () -> { int[] a = {1, 2}; cursor = 0; IntSupplier next = () -> cursor += 5; return cursor < a.length ? next.getAsInt() + a[cursor] : 0; });
        attempt("long", () -> { long total = 0; for (int i = 0; i < 5; i++) total += Long.MAX_VALUE / 3; int n = args.length + 70000; return total + " " + n * n + " " + (long) n * n * n * n; });
        attempt("format", () -> String.format("%x %s %c %5.1f %s %h %b", -1, 'a', 98, 2.25f, 0.1f, 1.0, 0) + String.format(" %x %o %s", (byte) -1, (short) -2, 3.0));
        attempt("mismatch", () -> String.format("%d", 2.0));
    }
}

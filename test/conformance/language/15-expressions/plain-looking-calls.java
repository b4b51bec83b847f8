import java.util.*;
import java.util.function.*;
import java.util.regex.*;

public class Main {
    static void attempt(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException | ExceptionInInitializerError e) {
            System.out.println(label + ": " + e.getClass().getSimpleName());
        }
    }

    static class Broken { static final Pattern P = Pattern.compile("(a"); }
    static class Twice { static final Set<String> S = Set.of("a", "a"); }
    static class Table { static final Map<String, Integer> M = new TreeMap<>(); static { M.put(null, 1); } }
    static class Late { static final int COPY = Main.counter; static final List<Integer> L = List.of(counter); }
    static int counter;

    record Point(double x, float y, char c, long n, int[] a, String s) {}

    static class Defaults {
        final String text;
        Defaults() { this(next()); }
        Defaults(String a) { this(a, next()); }
        Defaults(String a, String b) { text = a + b; }
        static String next() { return "n" + counter++; }
    }

    static int count(Object... values) { return values == null ? -1 : values.length; }
    static String first(String... values) { values[0] = "changed"; return values.getClass().getSimpleName(); }
    static boolean same(Runnable a, Runnable b) { return a == b; }
    static String none() { return null; }

    public static void main(String[] args) {
        System.out.println("start");
        counter = 7;
        attempt("pattern", () -> Broken.P);
        attempt("set", () -> Twice.S);
        attempt("table", () -> Table.M);
        attempt("late", () -> Late.COPY + " " + Late.L);
        attempt("record", () -> new Point(1, 0.1f, 'c', 2, null, null) + " " + new Point(0.0, Float.NaN, 'c', 2, null, "s").equals(new Point(-0.0, Float.NaN, 'c', 2, null, "s"))
            + " " + new Point(1.5, 2, 'c', -2, null, "s").hashCode());
        attempt("defaults", () -> new Defaults().text + new Defaults(null).text + new Defaults("a", null).text);
        attempt("varargs", () -> count() + " " + count((Object) null) + " " + count((Object[]) null) + " " + count(new int[3]) + first("a"));
        attempt("identity", () -> { Runnable r = () -> {}; return same(r, r) + " " + same(null, null) + " " + same(r, () -> {}); });
        attempt("contains", () -> "null".contains(none()));
        attempt("starts", () -> "null".startsWith(none()));
        attempt("equals", () -> none().equals("x"));
        attempt("replace", () -> "a.b".replace(".", "$&$$") + "ab".replace("", "-") + "abc".indexOf("", 9) + "abc".lastIndexOf("a", -1) + "abc".startsWith("", 4));
        attempt("repeat", () -> "a".repeat(args.length - 1));
        attempt("math", () -> Math.abs(Integer.MIN_VALUE + args.length) + " " + Math.min(0.0, -0.0) + " " + Math.round(-0.5) + " " + Math.pow(1, Double.NaN) + " " + 1.0 / (int) Math.ceil(-0.5));
        attempt("store", () -> { String[] names = {"a"}; Object[] all = names; all[0] = 1; return names[0]; });
        attempt("bound", () -> { StringBuilder b = null; Supplier<String> s = b::toString; return "made"; });
    }
}

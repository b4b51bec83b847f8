// Checks patterns over operands of type variables and intersections (JLS 14.30.3).
import java.util.List;

class PatternsOnTypeVariables {
    static <T> String any(T t) { return switch (t) { case null -> "null"; case String s -> s.trim(); case Integer i -> "" + (i + 1); case int[] a -> "" + a[0]; case T same -> same.toString(); }; }
    static <T extends CharSequence & Comparable<T>> int both(T t) { return t instanceof String s ? s.length() : t instanceof StringBuilder b ? b.reverse().length() : t.compareTo(t); }
    static <N extends Integer> String boxed(N n) { return switch (n) { case Integer i when i > 0 -> "plus"; case Integer i -> "rest"; }; }
    static <T> T keep(T t) { if (t instanceof String s && s.isEmpty()) return null; if (t instanceof List<?> l) System.out.println(l.size()); return t; }
    public static void main(String[] args) { System.out.println(any(null) + any(" s ") + any(1) + any(new int[1]) + any(2.0)); System.out.println(both("ab") + " " + both(new StringBuilder("c")) + boxed(1) + keep("") + keep(List.of(1))); }
}

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

// Checks conditionals and switches whose operands take their type from the place they are used.
class ConditionalArguments {
    static long total(List<? extends Number> all) { long sum = 0; for (Number n : all) sum += n.longValue(); return sum; }
    static <T> T run(Supplier<T> s) { return s.get(); }
    static List<String> names(boolean some) { return some ? new ArrayList<>(List.of("a")) : List.of(); }
    static Comparator<String> order(int k) { return k == 0 ? null : k == 1 ? String::compareTo : (a, b) -> b.length() - a.length(); }
    static Comparable<?> either(boolean text) { return text ? "t" : 1; }
    static <T> T[] keep(T[] a, T[] b) { return a.length > 0 ? a : b; }

    public static void main(String[] args) {
        for (boolean flag : new boolean[] {true, false}) {
            System.out.println(total(flag ? List.of(1, 2) : List.of(2.5)) + " " + names(flag) + either(flag));
            System.out.println(run(flag ? () -> "lambda" : "ref"::toUpperCase).length());
            Object mixed = run(() -> { if (flag) return 1; return "s"; });
            Number number = run(() -> flag ? (Number) 1 : (Number) 2.0);
            List<Object> things = new ArrayList<>(flag ? List.of("s") : List.of(1));
            things.add('c');
            List<String> sorted = new ArrayList<>(List.of("b", "aa"));
            sorted.sort(flag ? order(0) : (a, b) -> order(1).compare(b, a));
            Map<String, List<Integer>> map = flag ? new HashMap<>() : null;
            if (map != null) map.computeIfAbsent("k", flag ? k -> new ArrayList<>() : null).add(1);
            System.out.println(mixed + " " + number + things + sorted + map + keep(new String[0], new Integer[] {1})[0]);
            System.out.println(Objects.requireNonNullElse(flag ? null : "given", "else").length() + String.valueOf(flag ? null : (Object) 1));
        }
    }
}

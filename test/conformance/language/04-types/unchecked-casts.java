// Checks that an unchecked cast fails where its result is used, not where it is written.
import java.util.ArrayList;
import java.util.List;

class UncheckedCasts {
    @SuppressWarnings("unchecked")
    static <T> T any(Object value) { return (T) value; }

    @SuppressWarnings("unchecked")
    static <T> List<T> listOf(List<?> list) { return (List<T>) list; }

    static void attempt(String label, Runnable action) {
        try {
            action.run();
            System.out.println(label + ": ok");
        } catch (ClassCastException e) {
            System.out.println(label + ": ClassCastException");
        }
    }

    public static void main(String[] args) {
        attempt("assigned", () -> { String text = any(1); });
        attempt("as Object", () -> { Object value = UncheckedCasts.<String>any(1); });
        attempt("discarded", () -> UncheckedCasts.<String>any(1));
        attempt("unboxed", () -> { int number = any("one"); });
        attempt("receiver", () -> UncheckedCasts.<String>any(1).length());
        attempt("wider target", () -> { Number number = UncheckedCasts.<Integer>any(1.5); });
        List<Integer> numbers = listOf(new ArrayList<>(List.of("one")));
        attempt("size", () -> numbers.size());
        attempt("loop", () -> { for (Integer number : numbers) System.out.println("never"); });
        attempt("loop as Object", () -> { for (Object number : numbers) System.out.println(number); });
        attempt("lambda parameter", () -> numbers.forEach(number -> System.out.println("never")));
        attempt("switch", () -> { switch (numbers.get(0)) { default -> System.out.println("never"); } });
    }
}

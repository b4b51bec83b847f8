import java.util.*;
import java.util.function.*;

/** Default methods of the functional interfaces, Comparator, Optional and Objects. */
public class Main {
    public static void main(String[] args) {
        Function<Integer, Integer> twice = n -> n * 2;
        Predicate<String> empty = String::isEmpty;
        IntUnaryOperator next = n -> n + 1;
        show(() -> twice.andThen(n -> n + 1).apply(5) + " " + twice.<Integer>compose(n -> n + 1).apply(5));
        show(() -> Predicate.not(empty).and(Predicate.isEqual("a")).or(empty).test("b"));
        show(() -> next.compose(n -> n * n).andThen(IntUnaryOperator.identity()).applyAsInt(3));
        show(() -> twice.andThen(null));
        show(() -> BinaryOperator.<String>maxBy(Comparator.comparingInt(String::length)).apply("ab", "cd"));
        List<String> words = Arrays.asList("bb", null, "a", "ab");
        words.sort(Comparator.nullsFirst(Comparator.<String>naturalOrder()).reversed());
        show(() -> words);
        show(() -> Comparator.<Double>comparingDouble(d -> d).compare(0.0, -0.0));
        Optional<String> none = Optional.empty();
        show(() -> none.get());
        show(() -> none.orElseThrow(() -> new IllegalStateException("gone")));
        show(() -> none.or(() -> Optional.of("x")).map(s -> s + s).filter(s -> s.length() == 2) + " " + none.orElse(null));
        show(() -> Optional.of("x").map(s -> null) == Optional.empty());
        show(() -> OptionalInt.of(1) + " " + OptionalLong.empty().orElse(2) + " " + OptionalDouble.of(3));
        show(() -> Objects.hash(1, "a", null) + " " + Objects.toString(null, "none") + " " + Objects.requireNonNullElse(null, "b"));
        show(() -> Objects.checkIndex(3, 3));
        show(() -> Objects.checkFromToIndex(2L, 1L, 3L));
        show(() -> Objects.checkFromIndexSize(2, Integer.MAX_VALUE, 3));
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }
}

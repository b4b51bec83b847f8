import java.util.*;
import java.util.function.*;

public class Main {
    record Parser<T>(Function<String, Optional<T>> run) {
        <R> Parser<R> map(Function<? super T, ? extends R> f) { return new Parser<>(s -> run.apply(s).map(f)); }
        <R> Parser<R> flatMap(Function<? super T, Parser<R>> f) {
            return new Parser<>(s -> run.apply(s).flatMap(t -> f.apply(t).run.apply(s)));
        }
    }

    static <A, B, C> Function<A, C> compose(Function<B, C> second, Function<A, B> first) { return a -> second.apply(first.apply(a)); }
    static <A, B, C> Function<A, Function<B, C>> curry(BiFunction<A, B, C> f) { return a -> b -> f.apply(a, b); }
    static <T> T get(Supplier<T> supplier) { return supplier.get(); }
    static <T, R> R fold(List<T> items, R start, BiFunction<R, ? super T, R> f) {
        for (T item : items) start = f.apply(start, item);
        return start;
    }

    public static void main(String[] args) {
        Function<String, Integer> half = compose(n -> n / 2, s -> s.length());
        System.out.println(half.apply("seven") + " " + curry((Integer a, Double b) -> a / b).apply(1).apply(4.0));
        System.out.println(get(() -> get(() -> get(() -> get(() -> 7)))) / 2);
        System.out.println(get(() -> { if (args.length > 0) return 1; return 2.5; }).intValue());
        Supplier<Supplier<String>> lazy = get(() -> () -> () -> "deep");
        System.out.println(lazy.get().get());
        Map<Integer, String> lengths = fold(List.of("a", "bc"), new TreeMap<>(), (map, s) -> { map.put(s.length(), s); return map; });
        System.out.println(lengths + " " + fold(List.of(1L, 2L), 0L, Long::sum));
        Parser<Integer> length = new Parser<>(s -> Optional.of(s.length()));
        System.out.println(length.flatMap(a -> length.flatMap(b -> length.map(c -> List.of(a, b, c * 0.5)))).run().apply("abc"));
    }
}

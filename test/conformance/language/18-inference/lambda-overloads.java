import java.util.*;
import java.util.function.*;

public class Main {
    static String run(Runnable r) { return "Runnable"; }
    static String run(Supplier<?> s) { return "Supplier"; }

    static String measure(ToIntFunction<String> f) { return "int"; }
    static String measure(ToLongFunction<String> f) { return "long"; }
    static String measure(Function<String, Integer> f) { return "boxed"; }

    interface Text { String get(); }
    interface Anything { Object get(); }
    static String make(Text t) { return "Text"; }
    static String make(Anything a) { return "Anything"; }

    static String arity(UnaryOperator<String> f) { return "one"; }
    static String arity(BinaryOperator<String> f) { return "two"; }

    static String shape(Consumer<String> c) { return "Consumer"; }
    static String shape(Predicate<String> p) { return "Predicate"; }

    public static void main(String[] args) {
        System.out.println(run(() -> {}) + " " + run(() -> 1) + " " + run(() -> "s".length()) + " " + run(() -> System.out.println()));
        System.out.println(run(() -> { throw new IllegalStateException(); }) + " " + run(() -> { while (true) {} }));
        System.out.println(measure((String s) -> s.length()) + " " + measure((String s) -> 1L) + " " + measure((String s) -> Integer.valueOf(s)));
        System.out.println(measure(String::length) + " " + measure((String s) -> null));
        System.out.println(make(() -> "s") + " " + make(() -> 1) + " " + make(() -> args.length > 0 ? "s" : 1));
        System.out.println(arity(a -> a) + " " + arity((a, b) -> a) + " " + arity(String::trim) + " " + arity(String::concat));
        System.out.println(shape(s -> { s.length(); }) + " " + shape(s -> !s.isEmpty()) + " " + shape(s -> { return true; }));
    }
}

import java.util.*;
import java.util.function.*;

public class Main {
    sealed interface Result<T> permits Ok, Failed, Count {}
    record Ok<T>(T value) implements Result<T> {}
    record Failed<T>(String reason) implements Result<T> {}
    record Count(int count) implements Result<Integer> {}
    record Pair<A, B extends Number>(A left, B right) {}

    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static String kind(String s) { return "String"; }

    static <T, R> Result<R> map(Result<T> result, Function<? super T, ? extends R> f) {
        return switch (result) {
            case Ok(var value) -> new Ok<>(f.apply(value));
            case Failed<T> failed -> new Failed<>(failed.reason());
            default -> new Failed<>("count");
        };
    }

    public static void main(String[] args) {
        Result<String> text = new Ok<>("seven");
        if (text instanceof Ok(var value)) System.out.println(kind(value));
        if (map(text, String::length) instanceof Ok(var length)) System.out.println(length / 2);
        Result<? extends Number> wild = new Ok<>(1.5);
        if (wild instanceof Ok(var value)) System.out.println(kind(value) + value.intValue());
        Object object = new Pair<>("l", 2);
        if (object instanceof Pair(var left, var right)) System.out.println(kind(left) + " " + kind(right));
        Result<Pair<Result<String>, Long>> nested = new Ok<>(new Pair<>(text, 9L));
        if (nested instanceof Ok(Pair(Ok(var word), var n))) System.out.println(word.toUpperCase() + n / 2);
        System.out.println(map(new Count(1), n -> n + 1));
    }
}

import java.util.*;
import java.util.function.*;

public class Main {
    static class Counts extends HashMap<String, Integer> {
        @Override
        public Integer merge(String key, Integer value, BiFunction<? super Integer, ? super Integer, ? extends Integer> f) {
            System.out.println("merging " + key);
            return super.merge(key, value, f);
        }

        @Override
        public Integer computeIfAbsent(String key, Function<? super String, ? extends Integer> f) {
            return super.computeIfAbsent(key, f.andThen(n -> n + 1));
        }
    }

    static class MoreCounts extends Counts {
        @Override
        public Integer merge(String key, Integer value, BiFunction<? super Integer, ? super Integer, ? extends Integer> f) {
            return super.merge(key, value, (a, b) -> f.apply(a, b) * 2);
        }
    }

    public static void main(String[] args) {
        Counts counts = new MoreCounts();
        counts.merge("a", 1, Integer::sum);
        counts.merge("a", 2, Integer::sum);
        BinaryOperator<Integer> larger = Math::max;
        counts.merge("a", 9, larger);
        counts.computeIfAbsent("bb", String::length);
        System.out.println(counts);
    }
}

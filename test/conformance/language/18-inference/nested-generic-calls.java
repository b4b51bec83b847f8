import java.util.*;
import java.util.function.*;

public class Main {
    record Pair<A, B>(A first, B second) {
        static <A, B> Pair<A, B> of(A a, B b) { return new Pair<>(a, b); }
        Pair<B, A> swap() { return of(second, first); }
    }

    static <T> T id(T value) { return value; }
    static <T, C extends Collection<T>> C fill(C target, T item) { target.add(item); return target; }
    static <K, V> Map<K, V> mapOf(Pair<? extends K, ? extends V> pair) {
        Map<K, V> map = new TreeMap<>();
        map.put(pair.first(), pair.second());
        return map;
    }

    public static void main(String[] args) {
        List<List<Number>> nested = id(List.of(id(List.of(1, id(2.5))), Collections.emptyList()));
        System.out.println(nested);
        Map<String, List<Set<Long>>> deep = mapOf(Pair.of("k", fill(new ArrayList<>(), fill(new TreeSet<>(), 1L))));
        System.out.println(deep);
        System.out.println(Pair.of(Pair.of(7, 'c'), 2.0f).swap().second().first() / 2);
        System.out.println(id(id(id(id(id(id(id(id(id(id(id(id('a')))))))))))) + 1);
        long widened = id(id(Integer.MAX_VALUE));
        System.out.println(widened + 1);
        System.out.println(fill(fill(new ArrayDeque<>(), "a"), "b").peekLast().toUpperCase());
    }
}

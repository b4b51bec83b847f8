// Checks generic and nested records with static members, interfaces and overridden accessors.
import java.util.*;
import java.util.function.*;

class Main {
    interface Named { String name(); default String name(int n) { return name() + n; } }
    record Pair<A extends Comparable<A>, B>(A first, B second) implements Comparable<Pair<A, B>> {
        static int made;
        static final Pair<String, String> EMPTY = new Pair<>("", null);
        Pair { made++; }
        static <T extends Comparable<T>> Pair<T, T> twin(T t) { return new Pair<>(t, t); }
        public int compareTo(Pair<A, B> o) { return first.compareTo(o.first); }
        record Entry(Pair<?, ?> pair, char mark) { }
    }
    record Person(String name, int get) implements Named { public String name() { return name.toUpperCase(); } }
    record Lazy<T>(T get) implements Supplier<T> { }
    record Odd(int constructor, int other, int length, int valueOf, int in) { }
    public static void main(String[] args) {
        IO.println(new TreeSet<>(List.of(Pair.twin(2), Pair.twin(1))) + " " + Pair.made + new Pair.Entry(Pair.EMPTY, 'm'));
        Person person = new Person("ann", 1);
        IO.println(person + person.name(2) + person.equals(new Person("ANN", 1)) + Optional.empty().orElseGet(new Lazy<>("lazy")));
        Odd odd = new Odd(1, 2, 3, 4, 5);
        IO.println(odd + " " + odd.constructor() + odd.valueOf() + odd.equals(new Odd(1, 2, 3, 4, 5)) + odd.hashCode());
    }
}

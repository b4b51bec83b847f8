import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.random.RandomGenerator;
import java.util.stream.*;

import static java.util.stream.Collectors.*;

public class Collecting {
    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + (e instanceof NullPointerException ? "NullPointerException" : e));
        }
    }

    enum Team { RED, BLUE }

    record Person(String name, String city, Team team, int age, double pay, List<String> skills) {}

    static final List<Person> PEOPLE = List.of(
        new Person("Ada", "London", Team.RED, 36, 0.1, List.of("math", "code")),
        new Person("Bob", "Paris", Team.BLUE, 17, 0.2, List.of()),
        new Person("Cy", "London", Team.BLUE, 52, 0.3, List.of("code")),
        new Person("Di", "Oslo", Team.RED, 36, 1e9, List.of("art", "math")));

    /** Collects the whole, and then two halves through the combiner, as a parallel stream would. */
    static <A, R> void check(String label, Collector<Person, A, R> collector) {
        show(label, () -> {
            R whole = PEOPLE.stream().collect(collector);
            A left = collector.supplier().get(), right = collector.supplier().get();
            for (int i = 0; i < 4; i++) collector.accumulator().accept(i < 2 ? left : right, PEOPLE.get(i));
            R halves = collector.finisher().apply(collector.combiner().apply(left, right));
            return whole + " " + whole.getClass().getName() + " " + collector.characteristics() + " " + halves + " " + Stream.<Person>empty().collect(collector);
        });
    }

    static void collectors() {
        check("toList", mapping(Person::name, toList()));
        check("toSet", mapping(Person::city, toSet()));
        check("toCollection", mapping(Person::age, toCollection(TreeSet::new)));
        check("toUnmodifiableList", mapping(Person::age, toUnmodifiableList()));
        check("toUnmodifiableSet", mapping(p -> 1, toUnmodifiableSet()));
        check("joining", mapping(Person::name, joining()));
        check("joining with", mapping(p -> new StringBuilder(p.name()), joining(", ", "[", "]")));
        check("flatMapping", flatMapping(p -> p.skills().stream(), joining("/")));
        check("filtering", filtering(p -> p.age() > 20, counting()));
        check("collectingAndThen", collectingAndThen(toSet(), Set::size));
        check("minBy", mapping(Person::name, minBy(Comparator.comparing(String::length))));
        check("maxBy", mapping(Person::name, maxBy(Comparator.comparing(String::length))));
        check("summingInt", summingInt(p -> p.age() * 30_000_000));
        check("summingLong", summingLong(Person::age));
        check("summingDouble", summingDouble(Person::pay));
        check("averagingInt", averagingInt(Person::age));
        check("averagingLong", averagingLong(Person::age));
        check("averagingDouble", averagingDouble(Person::pay));
        check("summarizingInt", summarizingInt(Person::age));
        check("summarizingLong", summarizingLong(Person::age));
        check("summarizingDouble", summarizingDouble(Person::pay));
        check("reducing", mapping(Person::age, reducing(0, Integer::sum)));
        check("reducing mapped", reducing("", Person::name, String::concat));
        check("groupingBy", groupingBy(Person::city, mapping(Person::name, toList())));
        check("groupingBy sorted", groupingBy(Person::age, TreeMap::new, counting()));
        check("groupingByConcurrent", groupingByConcurrent(Person::city, counting()));
        check("partitioningBy", partitioningBy(p -> p.age() > 18, averagingInt(Person::age)));
        check("toMap", toMap(Person::name, Person::age));
        check("toMap duplicate", toMap(Person::age, Person::name));
        check("toMap null", toMap(Person::name, p -> null));
        check("toMap merged", toMap(Person::city, Person::age, Integer::sum, LinkedHashMap::new));
        check("toUnmodifiableMap", toUnmodifiableMap(p -> 1, Person::age, Math::max));
        check("toConcurrentMap", toConcurrentMap(Person::name, Person::age));
        check("teeing", teeing(counting(), summingInt(Person::age), (n, sum) -> sum / (n + 1)));
        check("of", Collector.of(StringBuilder::new, (b, p) -> b.append(p.age()), StringBuilder::append));
        check("of finished", Collector.<Person, int[], Integer>of(() -> new int[1], (a, p) -> a[0]++, (a, b) -> new int[] {a[0] + b[0]}, a -> a[0],
            Collector.Characteristics.valueOf("UNORDERED")));
        check("written by hand", new Collector<Person, List<String>, String>() {
            public Supplier<List<String>> supplier() { return ArrayList::new; }
            public BiConsumer<List<String>, Person> accumulator() { return (list, p) -> list.add(p.name()); }
            public BinaryOperator<List<String>> combiner() { return (a, b) -> b; }
            public Function<List<String>, String> finisher() { return list -> String.join("+", list); }
            public Set<Characteristics> characteristics() { return Set.of(); }
        });
        show("null key", () -> PEOPLE.stream().collect(groupingBy(p -> null)));
        show("partition", () -> { Map<Boolean, List<Integer>> map = Stream.of(1, 2).collect(partitioningBy(x -> x > 1)); return map.get(true) + " " + map.get("x") + " " + map.size(); });
    }

    static <T, K extends Comparable<K>> List<K> keys(Collection<? extends T> items, Function<? super T, ? extends K> key) {
        return items.stream().map(key).sorted().collect(Collectors.toList());
    }

    /** Chains as people write them, whose types TypeScript must infer too. */
    static void chains() {
        Map<String, List<Person>> byCity = PEOPLE.stream().collect(groupingBy(Person::city));
        Map<Team, Map<String, Long>> nested = PEOPLE.stream().collect(groupingBy(Person::team, () -> new EnumMap<>(Team.class), groupingBy(Person::city, counting())));
        TreeMap<String, Set<String>> skills = PEOPLE.stream().collect(groupingBy(Person::city, TreeMap::new, flatMapping(p -> p.skills().stream(), toCollection(TreeSet::new))));
        Map<String, String> oldest = PEOPLE.stream().collect(groupingBy(Person::city, collectingAndThen(maxBy(Comparator.comparingInt(Person::age)), o -> o.map(Person::name).orElse("?"))));
        LinkedHashMap<String, Long> ranked = PEOPLE.stream().flatMap(p -> p.skills().stream()).collect(groupingBy(Function.identity(), counting()))
            .entrySet().stream().sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (a, b) -> a, LinkedHashMap::new));
        List<String> names = PEOPLE.stream().sorted(Comparator.comparing(Person::age, Comparator.reverseOrder()).thenComparing(Person::name)).map(Person::name).toList();
        List<String> pairs = IntStream.range(0, 3).boxed().flatMap(i -> IntStream.range(i, 3).mapToObj(j -> new int[] {i, j})).map(Arrays::toString).collect(toList());
        Map<Character, Long> letters = "hello".chars().mapToObj(c -> (char) c).collect(groupingBy(c -> c, LinkedHashMap::new, counting()));
        List<Number> numbers = Stream.of(1, 2.5, 3L).collect(toList());
        List<Object> widened = names.stream().collect(toList());
        List<String> present = Stream.of("a", null).map(Optional::ofNullable).flatMap(Optional::stream).filter(Objects::nonNull).collect(toUnmodifiableList());
        List<String> maybe = names.stream().map(n -> n.length() > 2 ? n : null).filter(Objects::nonNull).map(String::toUpperCase).collect(toList());
        int[][] grid = IntStream.range(0, 2).mapToObj(i -> IntStream.rangeClosed(0, i).toArray()).toArray(int[][]::new);
        Map<String, Person> index = PEOPLE.stream().collect(toMap(Person::city, Function.identity(), BinaryOperator.maxBy(Comparator.comparing(Person::pay))));
        ConcurrentMap<Integer, List<String>> lengths = names.stream().collect(groupingByConcurrent(String::length));
        List<Integer> flat = Stream.of(List.of(1), Set.of(2)).flatMap(Collection::stream).collect(collectingAndThen(toList(), Collections::unmodifiableList));
        System.out.println("grouped: " + byCity.keySet() + nested + skills + oldest + ranked + letters + lengths + index.get("London").name());
        System.out.println("listed: " + names + pairs + numbers + widened + present + maybe + flat + keys(PEOPLE, Person::city));
        System.out.println("grid: " + Arrays.stream(grid).flatMapToInt(Arrays::stream).mapToObj(String::valueOf).collect(joining(" ")));
    }

    public static void main(String[] args) {
        collectors();
        chains();
    }
}

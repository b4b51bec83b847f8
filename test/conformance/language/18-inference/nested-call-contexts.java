import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    record Job(String name, int cost) {}

    enum Colour { RED }

    static <E extends Enum<E>> String first(Class<E> type) { return type.getEnumConstants()[0].name(); }

    static <T> void accept(T value, Comparator<? super T> order, Consumer<? super T> consumer, Predicate<? super T> predicate,
            Function<? super T, String> function, BiConsumer<? super T, ? super T> pair, BiFunction<? super T, ? super T, String> join,
            BiPredicate<? super T, ? super T> relation, ToIntFunction<? super T> toInt, ToLongFunction<? super T> toLong,
            ToDoubleFunction<? super T> toDouble) {
        consumer.accept(value);
        pair.accept(value, value);
        System.out.println(order.compare(value, value) + " " + predicate.test(value) + function.apply(value) + join.apply(value, value)
                + relation.test(value, value) + toInt.applyAsInt(value) + toLong.applyAsLong(value) + toDouble.applyAsDouble(value));
    }

    public static void main(String[] args) {
        Job[] jobs = {new Job("b", 2), new Job("a", 3), new Job("a", 1)};
        Arrays.sort(jobs, Comparator.comparingInt(job -> job.cost));
        List<Job> list = Arrays.stream(jobs).collect(Collectors.toList());
        Collections.sort(list, Comparator.comparing(Job::name));
        System.out.println(list.stream().map(Job::name).collect(Collectors.joining(" < ")));
        System.out.println(list.stream().collect(Collectors.groupingBy(Job::name, Collectors.counting())));
        System.out.println("" + list.stream().collect(Collectors.groupingBy(Job::name, TreeMap::new, Collectors.mapping(Job::cost, Collectors.toSet()))));
        System.out.println(list.stream().collect(Collectors.partitioningBy(job -> job.cost > 1, Collectors.summingInt(Job::cost))));
        System.out.println(list.stream().collect(Collectors.toMap(Job::cost, Function.identity())).get(1).name());
        System.out.println(Collections.max(List.of("x", "y"), Comparator.naturalOrder()).length());
        System.out.println(Objects.requireNonNullElse(list, Collections.emptyList()).size());

        Comparator<Object> order = (a, b) -> a.toString().compareTo(b.toString());
        Consumer<Object> consumer = System.out::println;
        Predicate<Object> predicate = Objects::isNull;
        Function<Object, String> function = Object::toString;
        BiConsumer<Object, Object> pair = (a, b) -> System.out.println(a == b);
        BiFunction<Object, Object, String> join = (a, b) -> "" + a + b;
        BiPredicate<Object, Object> relation = Object::equals;
        ToIntFunction<Object> toInt = o -> 1;
        ToLongFunction<Object> toLong = o -> 2;
        ToDoubleFunction<Object> toDouble = o -> 3;
        accept("v", order, consumer, predicate, function, pair, join, relation, toInt, toLong, toDouble);
        list.sort(order);
        System.out.println(list.stream().map(function).sorted(order).findFirst().get().length());
        System.out.println(Collections.min(list, order).name() + new TreeSet<Job>(order).add(jobs[0]));

        Enum<?> any = Colour.RED;
        EnumSet<?> set = EnumSet.of(Colour.RED);
        EnumMap<?, String> map = new EnumMap<>(Map.of(Colour.RED, "r"));
        List<Job>[] buckets = new List[2];
        int[][] grid = new int[2][3];
        System.out.println(any + " " + set + map + first(Colour.class) + buckets[0] + grid[1].length);
    }
}

import java.util.*;
import java.util.function.*;

public class Main {
    static class Rule<T> {
        final Predicate<? super T> test;
        Rule(Predicate<? super T> test) { this.test = test; }
        <R> R map(T value, Function<? super T, ? extends R> mapper) { return mapper.apply(value); }
    }
    static class Strict extends Rule<String> {
        Strict(Predicate<String> test) { super(test); }
        @Override <R> R map(String value, Function<? super String, ? extends R> mapper) {
            Supplier<R> later = () -> mapper.apply(value + "!");
            return test.test(value) ? later.get() : mapper.apply("");
        }
    }
    interface Taker<T> { void take(T value); void done(); }
    static class Runner implements Taker<Runnable> {
        public void take(Runnable value) { value.run(); }
        public void done() {}
    }
    static class Tally {
        int total;
        void add(String text) { total += text.length(); }
    }
    static final Tally TALLY = new Tally();

    static boolean keepsIdentity(Comparator<String> order) {
        return new TreeSet<>(order).comparator() == new TreeSet<>(order).comparator();
    }
    static int distinct(Runnable action) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < 3; i++) seen.add(action);
        return seen.size();
    }
    static String orElse(Supplier<String> source) { return source == null ? "none" : source.get(); }
    static boolean isOperator(UnaryOperator<String> operator) { return classify(operator); }
    static boolean classify(Function<String, String> function) { return function instanceof UnaryOperator; }
    static void prune(List<String> list, Predicate<String> test) { list.removeIf(test); }
    static void each(List<String> list, Tally tally) { list.forEach(tally::add); }

    static Predicate<String> sameAs(Tally tally) { return tally::equals; }
    static List<String> show(List<java.time.LocalDate> days, java.time.format.DateTimeFormatter format) {
        return days.stream().map(format::format).toList();
    }
    static List<String> within(List<String> list, Set<Object> set) { return list.stream().filter(set::contains).toList(); }
    public static int apply(IntSupplier source) { return source.getAsInt(); }
    public static int apply(String text) { return text.length(); }

    public static void main(String[] args) {
        Rule<String> rule = new Strict(s -> !s.isEmpty());
        System.out.println(rule.map("a", s -> s + s) + rule.map("", String::length));
        System.out.println(new Rule<String>(s -> true) {}.test.negate().test(""));
        Taker<Runnable> taker = new Runner();
        taker.take(() -> System.out.println("ran"));
        System.out.println(keepsIdentity((a, b) -> 0) + " " + distinct(() -> {}));
        System.out.println(orElse(null) + orElse(() -> "some") + isOperator(s -> s));
        List<String> list = new ArrayList<>(List.of("a", "bb"));
        prune(list, s -> s.length() > 1);
        each(list, TALLY);
        list.forEach(TALLY::add);
        System.out.println(list + " " + TALLY.total);
        System.out.println(show(List.of(java.time.LocalDate.EPOCH), java.time.format.DateTimeFormatter.ISO_DATE));
        System.out.println(within(list, Set.of("a")) + " " + sameAs(TALLY).test("a") + apply(() -> 1) + apply("ab"));
        try { each(List.of(), null); } catch (NullPointerException e) { System.out.println("null receiver"); }
    }
}

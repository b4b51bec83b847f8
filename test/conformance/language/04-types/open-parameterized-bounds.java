// Checks wildcards and raw types for type parameters whose bounds have type arguments of their own.
import java.util.*;
import java.util.function.*;

class Main {
    static class Source<F extends Supplier<String>> { F f; Source(F f) { this.f = f; } }
    static class Bag<T, C extends List<T>> { C items; Bag(C items) { this.items = items; } }
    static class Ranked<E extends Enum<E>> { E best; Ranked(E best) { this.best = best; } }
    static class Sorted<N extends Comparable<N>> { N least; Sorted(N least) { this.least = least; } }
    static class Chain<S extends Supplier<S>> { S link; Chain(S link) { this.link = link; } Chain<S> next() { return new Chain<>(link.get()); } }
    static class Flow<S extends Enum<S> & Function<String, S>> { S at; Flow(S at) { this.at = at; } Flow<S> on(String e) { return new Flow<>(at.apply(e)); } }
    enum Door implements Supplier<Door>, Function<String, Door> {
        OPEN, SHUT;
        public Door get() { return values()[1 - ordinal()]; }
        public Door apply(String name) { return valueOf(name); }
    }
    public static void main(String[] args) {
        Source<?> source = new Source<Supplier<String>>(() -> "text");
        Bag<String, ?> strings = new Bag<>(List.of("ab"));
        Bag<?, ?> any = strings;
        Bag raw = any;
        Ranked<?> ranked = new Ranked<>(Door.OPEN);
        Sorted<?> sorted = new Sorted<>("a");
        Chain<?> chain = new Chain<>(Door.OPEN);
        Flow<?> flow = new Flow<>(Door.OPEN);
        IO.println(source.f.get().length() + " " + strings.items.get(0).length() + any.items + raw.items + ranked.best.name() + sorted.least);
        var next = chain.next();
        Object moved = flow.on("SHUT");
        IO.println(next.link.get() + " " + next.next().link + ((Flow<?>) moved).at.apply("OPEN").ordinal());
        List<Flow<?>> flows = new ArrayList<>(List.of(flow.on("OPEN")));
        flows.forEach(f -> IO.println(f.on("SHUT").at));
    }
}

// Checks a workflow engine: enum bodies with inner state, self-typed builders, inner listeners and local records.
import java.util.*;
import java.util.function.*;

class Main {
    interface Named { String name(); default String title() { return name().charAt(0) + name().substring(1).toLowerCase(); } }
    sealed interface Event permits Signal, Main.Timeout, Comment { default int weight() { return 1; } }
    enum Signal implements Event, Named { SUBMIT, APPROVE { @Override public int weight() { return Signal.super_weight() + super.weight(); } }, REJECT;
        private static int super_weight() { return values().length; } }
    record Timeout(long millis) implements Event {
        static final Timeout DEFAULT = new Timeout();
        Timeout { if (millis < 0) throw new IllegalArgumentException("negative: " + millis); millis = Math.min(millis, Limits.MAX); }
        Timeout() { this(Long.MAX_VALUE); }
    }
    record Comment(String author, String... lines) implements Event { public int weight() { return lines.length; } }
    interface Limits { long MAX = announce("Limits", 5_000L); }
    static <T> T announce(String what, T value) { System.out.println("init " + what); return value; }

    enum State implements Named, Function<Event, State> {
        DRAFT { public State apply(Event e) { return e == Signal.SUBMIT ? REVIEW : this; } },
        REVIEW {
            private int approvals;
            { tags.add("busy"); }
            public State apply(Event e) {
                class Quorum { boolean reached() { return ++approvals >= 2; } }
                return switch (e) {
                    case Signal s when s == Signal.APPROVE -> new Quorum().reached() ? DONE : this;
                    case Signal.REJECT -> DRAFT;
                    case Timeout(long ms) when ms > 1000 -> DRAFT;
                    default -> this;
                };
            }
            @Override public String toString() { return super.toString() + "/" + approvals; }
        },
        DONE("final") { public State apply(Event e) { throw new Machine.Stuck(this) { @Override public String getMessage() { return super.getMessage() + " on " + e; } }; } };
        final Set<String> tags = new TreeSet<>();
        State(String... initial) { Collections.addAll(tags, initial); }
    }

    static abstract class Machine<S extends Enum<S> & Function<Event, S>> implements Iterable<Machine<S>.Step> {
        static class Stuck extends IllegalStateException { Stuck(Enum<?> at) { super("stuck in " + at.name()); } }
        class Step implements Comparable<Step> {
            final int index = steps.size();
            final S from = state, to;
            Step(Event e) { to = from.apply(e); }
            public int compareTo(Step o) { return o.index - index; }
            public String toString() { return label + index + ":" + from.name() + ">" + to.name(); }
        }
        private final List<Step> steps = new ArrayList<>();
        private final String label;
        private S state = initial();
        private final List<Consumer<? super Step>> listeners;
        protected Machine(Builder<?, S> b) { label = b.label; listeners = List.copyOf(b.listeners); }
        abstract S initial();
        Step step(Event e) { return new Step(e); }
        final void fire(Event... events) { for (Event e : events) { Step s = step(e); steps.add(s); state = s.to; listeners.forEach(l -> l.accept(s)); } }
        public Iterator<Step> iterator() { return new Iterator<>() { int at = steps.size(); public boolean hasNext() { return at > 0; } public Step next() { return steps.get(--at); } }; }
        static abstract class Builder<B extends Builder<B, S>, S extends Enum<S> & Function<Event, S>> {
            private String label = "#";
            private final List<Consumer<? super Machine<S>.Step>> listeners = new ArrayList<>();
            abstract B self();
            B label(String label) { this.label = label; return self(); }
            B on(Consumer<? super Machine<S>.Step> l) { listeners.add(l); return self(); }
        }
    }
    static final class Document extends Machine<State> {
        private State start = State.REVIEW;
        private int cost;
        private Document(Builder b) { super(b); cost = b.cost; }
        State initial() { return start == null ? State.DRAFT : start; }
        class Paid extends Step { Paid(Event e) { super(e); cost += e.weight(); } public String toString() { return super.toString() + "$" + cost; } }
        @Override Paid step(Event e) { return new Paid(e); }
        static final class Builder extends Machine.Builder<Builder, State> {
            int cost;
            Builder self() { return this; }
            Builder cost(int cost) { this.cost = cost; return this; }
            Document build() { return new Document(this); }
        }
    }
    public static void main(String[] args) {
        var seen = new Object() { int count; final Map<State, Integer> visits = new TreeMap<>(); void note(State s) { count++; visits.merge(s, 1, Integer::sum); } };
        Document d = new Document.Builder().label("doc").cost(10).on(s -> seen.note(s.to)).on(System.out::println).build();
        d.fire(Signal.SUBMIT, new Comment("ann", "a", "b"), Signal.APPROVE, Timeout.DEFAULT, Signal.SUBMIT, new Timeout(3), Signal.APPROVE);
        try { d.fire(Timeout.DEFAULT); } catch (Machine.Stuck e) { System.out.println(e); }
        record Row(State state, int visits) implements Named { public String name() { return state.name(); } }
        seen.visits.forEach((s, n) -> System.out.println(new Row(s, n) + " " + new Row(s, n).title() + s.tags + s.getClass().getName() + s.getDeclaringClass().getSimpleName()));
        TreeSet<Machine<State>.Step> sorted = new TreeSet<>();
        for (var s : d) sorted.add(s);
        System.out.println(sorted.first() + " " + seen.count + " " + State.DRAFT.andThen(Named::title).apply(Signal.SUBMIT));
    }
}

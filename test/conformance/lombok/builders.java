// Builders on classes, records, constructors and methods.
import java.io.IOException;
import java.util.*;
import lombok.*;
import lombok.Builder.Default;

public class Builders {
    @Builder(toBuilder = true) @ToString @Getter
    static class Bag<T> {
        @Singular List<T> entries;
        @Singular Set<String> boxes;
        @Singular SortedSet<Integer> indices;
        @Singular("score") Map<String, ? extends Number> table;
        @Singular NavigableMap<String, Integer> children;
        @Singular(ignoreNullCollections = true) Collection<String> statuses;
        int[] codes;
    }

    @Data @Builder @NoArgsConstructor @AllArgsConstructor
    static class Config {
        static int made;
        @Default private int id = ++made;
        @Builder.Default private final List<String> tags = new ArrayList<>();
        @Default private String[] words = {"w"};
        private String plain = "ignored";
        private final String fixed = "f";
        Config(String plain) { this.plain = plain; this.tags = null; }
    }

    @Value @Builder(builderMethodName = "create", buildMethodName = "done", builderClassName = "Maker", setterPrefix = "with", toBuilder = true)
    static class Named { @NonNull String name; boolean isOn; @Singular List<String> addresses; }

    @Builder @ToString
    static class Login {
        String user, password;
        @Default int tries = 3;
        static class LoginBuilder {
            private String user = "guest";
            LoginBuilder password(char[] secret) { this.password = new String(secret); return this; }
            LoginBuilder once() { tries$value = 1; tries$set = true; return this; }
        }
    }

    @ToString static class Child {
        final String full;
        @Builder Child(String first, @NonNull String last, @Singular List<String> titles) throws IOException {
            full = titles + first + last;
        }
    }

    @Builder(toBuilder = true) record Range(int from, int to, @Singular List<String> notes) {}

    @Builder(builderMethodName = "repeating")
    static <T extends Comparable<T>> List<T> repeat(T item, int times) { return Collections.nCopies(times, item); }

    String prefix = ">";
    @Builder(builderMethodName = "saying", buildMethodName = "say")
    void say(String text) { System.out.println(prefix + text); }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("allowed"); }
        catch (NullPointerException e) { System.out.println(e.getMessage()); }
        catch (UnsupportedOperationException e) { System.out.println("unmodifiable"); }
    }

    public static void main(String[] args) throws IOException {
        var builder = Bag.<String>builder();
        System.out.println(builder + " " + builder.build());
        builder.entry("b").entry(null).box("z").box("a").box("z").index(3).index(1).score("y", 1).score("x", 2.5)
                .score("y", 3).child("k", 1).children(Map.of("c", 2)).statuses(null).status("ok").codes(new int[] {1});
        Bag<String> bag = builder.build();
        System.out.println(builder + "\n" + bag);
        System.out.println(builder.clearEntries().clearTable().entries(List.of("n")).build() + " " + bag.getEntries());
        System.out.println(bag.toBuilder().box("m").build());
        attempt(() -> bag.getEntries().add("x"));
        attempt(() -> bag.getTable().clear());
        attempt(() -> bag.getIndices().clear());
        attempt(() -> Bag.builder().build().getEntries().clear());
        attempt(() -> Bag.builder().boxes(null));

        System.out.println(Config.builder() + " " + Config.builder().build() + Config.builder().id(9).words(null).build());
        System.out.println(new Config() + " " + new Config("p") + " " + Config.made);

        Named.Maker maker = Named.create().withName("n").withIsOn(true).withAddress("a");
        System.out.println(maker + " " + maker.done().toBuilder().withAddresses(List.of("b")).done() + maker.clearAddresses().done().isOn());
        attempt(() -> Named.create().withName(null));
        System.out.println(Login.builder().password(new char[] {'p'}).once().build() + " " + Login.builder());
        System.out.println(Child.builder().first("a").last("b").title("Dr").build());
        attempt(() -> Child.builder().last(null));
        System.out.println(Range.builder().to(2).note("n").build().toBuilder().from(1).build());
        System.out.println(Builders.<String>repeating().item("r").times(2).build() + " " + repeating());
        new Builders().saying().text("hi").say();
    }
}

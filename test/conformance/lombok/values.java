// Accessors, toString, equals, hashCode and constructors.
import static lombok.AccessLevel.PRIVATE;

import java.util.*;
import java.util.stream.*;
import lombok.*;
import lombok.experimental.NonFinal;

public class Values {
    @Data @AllArgsConstructor @NoArgsConstructor
    static class Every {
        String text; Integer boxed; boolean flag; byte b; short s; char c; int i; long l; float f; double d;
        int[] ints; String[][] grid; char[] chars; List<String> list; Boolean maybe; Object result;
        transient int cache;
        static int count;
        int $hidden;
    }

    @Getter @Setter @ToString
    static class Flags {
        private boolean isOpen, island, is2d;
        private Boolean isBoxed;
        private String uName = "u", URL = "x";
        @Getter(AccessLevel.NONE) @Setter(PRIVATE) private int secret = 3;
        @Getter @Setter private static int total;
        private final int fixed = 4;
        private String own = "field";
        public String getOwn() { return "getter"; }
        public void setOwn(int times) { own = "x".repeat(times); }
    }

    @Data static class Base { private final int id; @NonNull private String name; private String note; }

    @Getter @ToString(callSuper = true, includeFieldNames = false) @EqualsAndHashCode(callSuper = true)
    static class Derived extends Base {
        private final double weight;
        Derived(int id, double weight) { super(id, "d"); this.weight = weight; }
    }

    @ToString(onlyExplicitlyIncluded = true) @EqualsAndHashCode(onlyExplicitlyIncluded = true) @AllArgsConstructor
    static class Picked {
        @ToString.Include(name = "ID") @EqualsAndHashCode.Include long id;
        String other;
        @ToString.Include(rank = 1) @EqualsAndHashCode.Include(rank = 2000) String first;
        @ToString.Include(rank = -1) static int shared = 9;
        @ToString.Include @EqualsAndHashCode.Include int twice() { return (int) id * 2; }
    }

    @ToString(doNotUseGetters = true) @EqualsAndHashCode(of = {"c", "a"})
    static class Listed {
        String a = "a", b = "b", c = "c";
        @ToString.Exclude int d = 1;
        String password = "p";
        int last = 2;
        String getA() { return "A"; }
        @ToString.Include(name = "password") String masked() { return "***"; }
    }

    @ToString(exclude = "tail") @EqualsAndHashCode static class Replaced {
        String name = "Ab"; @EqualsAndHashCode.Exclude int skip; String tail = "t";
        @EqualsAndHashCode.Include(replaces = "name") String lower() { return name.toLowerCase(); }
    }

    @Value(staticConstructor = "of") @With
    static class Pair<A extends Comparable<A>, B> { A left; B right; @NonFinal int uses; String kind = "pair"; }

    @Getter @ToString @RequiredArgsConstructor
    enum Planet { EARTH(1.0), MARS(0.1) { @Override String hi() { val text = "red"; return text; } }; private final double mass; String hi() { return "hi"; } }
    @ToString enum Bare { ONE }

    @With record Point(int x, @NonNull String label) {}

    @NoArgsConstructor(force = true) @RequiredArgsConstructor(staticName = "make", access = AccessLevel.PACKAGE) @ToString
    static class Forced { final int n; final String s; final boolean z; final char c = 'c'; @NonNull String must; }

    static class Lazy {
        @Getter(lazy = true) private final int[] table = {load(), 2};
        @Getter(lazy = true) private static final String nothing = none();
        int load() { System.out.println("load"); return 1; }
        static String none() { System.out.println("none"); return null; }
    }

    static class Outer<T> { @Data class Inner { T item; } }
    @Data static class Empty {}
    @Data static class Own { int n; @Override public String toString() { return "own"; } Own(int n) { this.n = n; } }

    static void attempt(Runnable action) {
        try { action.run(); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    }

    public static void main(String[] args) {
        Every every = new Every("t", 7, true, (byte) -1, (short) 2, 'c', 3, -1L << 40, 1.5f, Double.NaN,
                new int[] {1}, new String[][] {{"a"}, null}, new char[] {'x'}, List.of("l"), false, "r", 5);
        System.out.println(every + " " + every.hashCode());
        System.out.println(new Every() + " " + new Every().hashCode() + " " + new Every().equals(new Every()));
        Every zero = new Every();
        zero.setD(-0.0);
        System.out.println(zero.equals(new Every()) + " " + zero.equals(null) + " " + zero.equals("x"));

        Flags flags = new Flags();
        flags.setOpen(true); flags.setIsland(true); flags.set2d(true); flags.setIsBoxed(true); flags.setSecret(1);
        flags.setOwn(2); Flags.setTotal(8);
        System.out.println(flags + " " + flags.isOpen() + flags.isIsland() + flags.is2d() + flags.getIsBoxed()
                + flags.getUName() + flags.getURL() + Flags.getTotal() + flags.getFixed());

        Base base = new Base(1, "d");
        Derived derived = new Derived(1, 2);
        System.out.println(derived + " " + derived.hashCode() + " " + base.equals(derived) + derived.equals(base)
                + derived.equals(new Derived(1, 2)) + derived.equals(new Derived(2, 2)));
        attempt(() -> base.setName(null));
        attempt(() -> new Base(1, null));

        Picked picked = new Picked(5, "o", "f");
        System.out.println(picked + " " + picked.hashCode() + " " + picked.equals(new Picked(5, "p", "f")));
        System.out.println(new Listed() + " " + new Listed().hashCode() + " " + new Replaced() + new Replaced().hashCode());

        val pair = Pair.of("a", 1, 0);
        System.out.println(pair.withLeft("b") + " " + pair.hashCode() + " " + (pair.withUses(0) == pair) + " "
                + pair.equals(Pair.of("a", 1, 0)) + " " + Stream.of(pair).map(Pair::getLeft).toList());
        System.out.println(Planet.MARS + " " + Planet.EARTH.getMass() + Planet.MARS.hi() + " " + Bare.ONE);
        System.out.println(new Point(1, "p").withX(2));
        attempt(() -> new Point(1, null));
        attempt(() -> new Point(1, "p").withLabel(null));
        System.out.println(new Forced() + " " + Forced.make(1, "s", true, "m"));

        Lazy lazy = new Lazy();
        System.out.println("made");
        System.out.println(lazy.getTable()[0] + lazy.getTable()[1] + " " + Lazy.getNothing() + Lazy.getNothing());

        Outer<String>.Inner inner = new Outer<String>().new Inner();
        inner.setItem("i");
        @Value class Local { int n; }
        System.out.println(inner + " " + inner.equals(inner) + " " + new Local(1) + " " + new Local(1).hashCode());
        System.out.println(new Empty() + " " + new Empty().hashCode() + " " + new Own(1) + new Own(1).getN());
        System.out.println(new HashSet<>(List.of(new Local(40), new Local(3), new Local(40), new Local(17))));
    }
}

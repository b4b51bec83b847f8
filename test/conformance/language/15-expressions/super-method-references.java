import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

// Checks super::m, Outer.super::m and Interface.super::m.
class SuperMethodReferences {
    interface Polite { default String greet() { return "polite"; } }
    static class Base { String name() { return "base"; } @Override public String toString() { return "Base"; } }
    static class Derived extends Base implements Polite {
        Supplier<String> early = super::name;
        @Override String name() { return "derived"; }
        @Override public String greet() { return "rude"; }
        @Override public String toString() { return "Derived"; }
        List<Supplier<String>> all() { return List.of(early, super::name, this::name, Polite.super::greet, super::toString, () -> super.name()); }
        class Inner {
            List<Supplier<String>> all() { return List.of(Derived.super::name, Derived.this::name, () -> Derived.super.toString()); }
        }
    }
    static class Plain {
        @Override public boolean equals(Object o) { return true; }
        @Override public int hashCode() { return 1; }
        Predicate<Object> identity() { return super::equals; }
    }

    public static void main(String[] args) {
        Derived derived = new Derived();
        for (Supplier<String> s : derived.all()) System.out.println(s.get());
        for (Supplier<String> s : derived.new Inner().all()) System.out.println(s.get());
        Plain plain = new Plain();
        System.out.println(plain.identity().test(plain) + " " + plain.identity().test("other"));
    }
}

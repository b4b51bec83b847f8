// Checks that local and anonymous classes capture pattern variables (JLS 8.1.3).
import java.util.function.Supplier;

class BindingsInLocalClasses {
    record Pair(String name, int count) { }
    static Object make(Object o) {
        if (o instanceof Pair(String name, int count) && count > 1) return new Object() { public String toString() { return name + count; } };
        if (!(o instanceof Pair pair)) return switch (o) { case String s when new Object() { boolean ok() { return !s.isEmpty(); } }.ok() -> ((Supplier<String>) s::toUpperCase).get(); default -> "?"; };
        class Local { public String toString() { return pair.name(); } }
        return new Local();
    }
    public static void main(String[] args) { System.out.println(make(new Pair("a", 2)) + " " + make(new Pair("b", 1)) + " " + make("c") + " " + make("")); }
}

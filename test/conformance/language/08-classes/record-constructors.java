// Checks compact, canonical, delegating and varargs record constructors.
import java.util.*;

class Main {
    record Range(int low, int high) {
        Range { if (low > high) { int t = low; low = high; high = t; } }
        Range(int only) { this(only, only); IO.println("single " + this); }
        Range(String a, String b) { int n = a.length(); this(n, b.length()); }
    }
    record Tags(String name, String... tags) { Tags { tags = tags.clone(); Objects.requireNonNull(name, "name"); } }
    record Explicit(List<String> items) {
        Explicit(List<String> items) { IO.println(items()); this.items = List.copyOf(items); }
    }
    record Peek(int n, String s) { Peek { IO.println(n() + " " + s() + " " + this); } }
    public static void main(String[] args) {
        IO.println(new Range(5, 2) + " " + new Range(3) + " " + new Range("abc", "d"));
        IO.println(new Tags("n", "a", "b").tags().length + " " + new Tags("n").tags().length);
        try { new Tags(null); } catch (NullPointerException e) { IO.println(e.getMessage()); }
        IO.println(new Explicit(List.of("x")) + " " + new Peek(1, "s"));
    }
}

// Checks generic constructors, explicit type arguments to them, and classes declared inside them.
import java.util.*;
import java.util.function.*;

class Main {
    static class Holder<A> {
        final String text;
        A value;
        <T extends Comparable<T>> Holder(T a, T b) { text = "max " + (a.compareTo(b) > 0 ? a : b); }
        <T> Holder(List<T> items, Function<T, A> pick, int at) {
            class Picker { T item = items.get(at); A get() { return pick.apply(item); } }
            value = new Picker().get();
            text = "picked";
        }
        Holder() { <String>this("p", "q"); }
    }
    static class Named extends Holder<String> {
        <N extends Number> Named(N n) { <Integer>super(n.intValue(), 3); }
    }
    public static void main(String[] args) {
        IO.println(new Holder<Object>(1, 2).text);
        IO.println(new <String>Holder<Object>("b", "a").text);
        IO.println(new Holder<>(List.of("one", "three"), s -> s.length(), 1).value + 1);
        IO.println(new Holder<>().text + " " + new Named(7.5).text);
    }
}

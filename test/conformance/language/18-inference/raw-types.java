import java.util.*;
import java.util.function.*;

@SuppressWarnings({"rawtypes", "unchecked"})
public class Main {
    static class Plain {
        List<String> names() { return List.of("plain"); }
    }

    static class Holder<T extends Number> extends Plain {
        T value;
        List<String> tags = List.of("tag");
        Holder(T value) { this.value = value; }
        <U> U echo(U u) { return u; }
        static <U> U still(U u) { return u; }
    }

    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static String kind(String s) { return "String"; }

    static <T> T same(T value) { return value; }
    static <T> List<T> listed(List<String> ignored, T value) { return List.of(value); }
    static <T> T first(List<T> list) { return list.get(0); }
    static <T> T second(List<String> ignored, T value) { return value; }
    static <T extends Comparable<T>, U> List<U> tagged(T key, U value) { return List.of(value); }
    static <T extends Comparable<T>> T larger(T a, T b) { return a.compareTo(b) > 0 ? a : b; }

    public static void main(String[] args) {
        Holder raw = new Holder(1);
        System.out.println(kind(raw.value) + " " + kind(raw.tags.get(0)) + " " + kind(raw.echo("s")));
        System.out.println(kind(raw.still("s")) + " " + kind(raw.names().get(0)));
        List list = new ArrayList<>(List.of("x"));
        System.out.println(kind(first(list)) + " " + kind(second(list, "s")));
        Comparable a = "a", b = "b";
        System.out.println(kind(larger(a, b)) + " " + larger(a, b));
        System.out.println(kind(tagged(a, "s").get(0)) + " " + kind(tagged("a", "s").get(0)) + " " + second(list, 7) / 2);
        System.out.println(kind(listed(same(list), "s").get(0)) + " " + kind(Main.<String>second(list, "s")));
        List<String> typed = new ArrayList<>(list);
        Collections.sort(list);
        Function function = x -> kind(x);
        System.out.println(typed + " " + function.apply("s"));
    }
}

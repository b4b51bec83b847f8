import java.util.*;
import java.util.function.*;

public class Main {
    static <T> String a(T value) { return "T"; }
    static <T extends Number> String a(T value) { return "T extends Number"; }
    static <T> String a(List<T> value) { return "List<T>"; }
    static <T> String a(T[] value) { return "T[]"; }

    static String b(Collection<? extends Number> c) { return "numbers"; }
    static String b(List<Integer> l) { return "integers"; }
    static String b(Object o) { return "Object"; }

    @SafeVarargs static <T> String c(T... items) { return "T..."; }
    static String c(String first, String... rest) { return "String, String..."; }

    static class Slot<T> {
        String put(T value) { return "T"; }
        String put(CharSequence value) { return "CharSequence"; }
    }

    static <T> T id(T value) { return value; }
    static <T> String forward(T value) { return a(value); }

    public static void main(String[] args) {
        System.out.println(a("s") + ", " + a(1) + ", " + a(List.of()) + ", " + a(args) + ", " + a(new int[0]) + ", " + forward(1));
        System.out.println(b(List.of(1)) + ", " + b(List.of(1.5)) + ", " + b(List.of("s")) + ", " + b(new ArrayList<>()) + ", " + b(new HashSet<>()));
        System.out.println(b(id(id(List.of(1)))) + ", " + b(id("s")));
        System.out.println(c() + ", " + c("a", "b") + ", " + c("a", 1));
        System.out.println(new Slot<String>().put("s") + ", " + new Slot<Object>().put("s") + ", " + new Slot<Integer>().put(1));
    }
}

import java.util.*;
import java.util.function.*;

public class Main {
    static <T> T pick(T a, T b) { return b; }

    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static String kind(Collection<?> c) { return "Collection"; }
    static String kind(List<?> l) { return "List"; }
    static String kind(Object[] a) { return "Object[]"; }
    static String kind(Number[] a) { return "Number[]"; }

    @SafeVarargs
    static <T> String arrayOf(T... items) { return items.getClass().getSimpleName(); }

    public static void main(String[] args) {
        var number = pick(1, 2.5);
        var list = pick(new ArrayList<Integer>(), new LinkedList<>(List.of(2L)));
        var collection = pick(new ArrayList<String>(), new HashSet<String>());
        var numbers = pick(new Integer[0], new Double[] {0.5});
        var mixed = pick(new int[0], new long[0]);
        System.out.println(kind(number) + " " + kind(list) + " " + kind(collection) + " " + kind(numbers) + " " + kind(mixed));
        System.out.println(number.intValue() + " " + list.get(0).doubleValue() + " " + numbers[0].floatValue());
        System.out.println(pick("text", new StringBuilder("builder")).length());
        System.out.println(arrayOf(1, 2) + " " + arrayOf(1, 2.0) + " " + arrayOf() + " " + arrayOf("a", null));
        System.out.println(arrayOf(1, "a") + " " + arrayOf(new ArrayList<String>(), new LinkedList<String>()));
        System.out.println(arrayOf(new int[0], new int[0]) + " " + arrayOf("a", new StringBuilder()));
    }
}

import java.util.*;
import java.util.function.*;

public class Main {
    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static <T> List<List<T>> wrap(List<T> list) { return List.of(list); }
    static <T> T id(T value) { return value; }

    public static void main(String[] args) {
        List<? extends Number> numbers = List.of(1, 2.5);
        var first = numbers.get(0);
        first = 4L;
        var iterator = numbers.iterator();
        iterator = List.of(0.5f).iterator();
        var wrapped = wrap(numbers);
        System.out.println(kind(first) + " " + iterator.next().doubleValue() + " " + kind(wrapped.get(0).get(1)));
        List<? super Integer> sink = new ArrayList<Number>();
        var same = id(sink);
        same.add(3);
        System.out.println(kind(same.get(0)) + " " + sink);
        var empty = new ArrayList<>();
        empty.add(1);
        System.out.println(kind(empty.get(0)));
        var counter = new Object() {
            int count = 5;
            int next() { return ++count; }
        };
        List.of(counter, counter).forEach(each -> each.next());
        System.out.println(id(counter).count / 2);
        var type = first.getClass();
        type = Integer.class;
        System.out.println(type.getSimpleName());
    }
}

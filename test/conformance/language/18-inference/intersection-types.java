import java.util.*;
import java.util.function.*;

public class Main {
    interface Named { String name(); }
    interface Sized { int size(); }
    interface Marker {}

    record Bag(String name, int size) implements Named, Sized {}
    record Crate(String name, int size) implements Sized, Named {}

    static <T extends Named & Sized> String describe(T item) { return item.name() + ":" + item.size(); }

    static <T extends Object & Comparable<? super T>> T least(List<? extends T> items) {
        T best = items.get(0);
        for (T item : items) if (item.compareTo(best) < 0) best = item;
        return best;
    }

    static <T extends Number & Comparable<T>> double clamp(T value, T limit) {
        return (value.compareTo(limit) > 0 ? limit : value).doubleValue();
    }

    public static void main(String[] args) {
        Object object = new Bag("bag", 1);
        System.out.println(describe((Named & Sized) object));
        var either = args.length > 0 ? new Bag("b", 2) : new Crate("c", 3);
        System.out.println(either.name() + either.size() + describe(either));
        for (var item : List.of(new Bag("b", 4), new Crate("c", 5))) System.out.println(describe(item));
        var marked = (Named & Marker) () -> "lambda";
        System.out.println(marked.name() + " " + ((Object) marked instanceof Marker));
        System.out.println(least(List.of("pear", "apple")) + " " + clamp(9L, 4L));
    }
}

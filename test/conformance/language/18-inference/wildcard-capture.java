import java.util.*;
import java.util.function.*;

public class Main {
    static class Box<T> {
        T value;
        Box(T value) { this.value = value; }
        T get() { return value; }
        void set(T value) { this.value = value; }
    }

    static class NumberBox<T extends Number> extends Box<T> {
        NumberBox(T value) { super(value); }
    }

    static String kind(Object o) { return "Object"; }
    static String kind(Number n) { return "Number"; }
    static String kind(Integer i) { return "Integer"; }

    static <T> void swap(List<T> list, int i, int j) { list.set(i, list.set(j, list.get(i))); }
    static <T> Box<T> copy(Box<T> box) { return new Box<>(box.get()); }
    static <T> void move(Box<? extends T> from, Box<? super T> to) { to.set(from.get()); }

    public static void main(String[] args) {
        List<?> unknown = new ArrayList<>(List.of(1, 2, 3));
        swap(unknown, 0, 2);
        System.out.println(unknown);

        NumberBox<?> bounded = new NumberBox<>(7);
        Box<? extends Integer> upper = new Box<>(7);
        Box<? super Integer> lower = new Box<Number>(1.5);
        NumberBox<? super Integer> both = new NumberBox<>(3);
        System.out.println(kind(bounded.get()) + " " + kind(upper.get()) + " " + kind(lower.get()) + " " + kind(both.get()));
        System.out.println(kind(copy(bounded).get()) + " " + kind(copy(copy(upper)).value));
        System.out.println(upper.get() / 2 + " " + upper.value * 0.5);
        move(upper, lower);
        System.out.println(lower.get());
    }
}

// Checks lambdas cast to intersections, serializable lambdas, and generic functional methods.
import java.io.Serializable;
import java.util.*;
import java.util.function.*;

class Main {
    interface Marker { default String mark() { return "marked"; } }
    interface Task extends Serializable { int run(int n); }
    interface Picker { <T> T pick(List<T> items); }
    interface Ints { int apply(); int apply(int n); }
    interface One { String get(int n); }
    interface Two { default String get() { return get(0); } String get(int n); }
    static <T> T head(List<T> items) { return items.get(0); }
    public static void main(String[] args) {
        Runnable plain = () -> { };
        Runnable saved = (Runnable & Serializable) () -> IO.println("ran");
        saved.run();
        Task task = n -> n + 1;
        IO.println((plain instanceof Serializable) + " " + (saved instanceof Serializable) + " " + (task instanceof Serializable));
        var both = (Marker & Supplier<String>) () -> "value";
        IO.println(both.get() + both.mark());
        Comparator<String> order = (Comparator<String> & Marker & Serializable) (a, b) -> b.compareTo(a);
        IO.println(new TreeSet<>(order).comparator() instanceof Marker m ? m.mark() + order.reversed().compare("a", "b") : "lost");
        Picker picker = Main::head;
        IO.println(picker.pick(List.of("x")).length() + picker.pick(List.of(4)));
        Object twin = (One & Two) n -> "twin" + n;
        IO.println(((One) twin).get(1) + ((Two) twin).get(2) + ((Two) twin).get());
    }
}

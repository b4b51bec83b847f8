// Checks local and anonymous classes that use and shadow the type variables of enclosing methods and classes.
import java.util.*;
import java.util.function.*;

class Main<T> {
    T held;
    <U> Supplier<String> pair(U other) {
        class Pair<T> { T own; U second = other; Pair(T own) { this.own = own; } String show() { return held + " " + own + " " + second; } }
        return new Pair<>(1.5)::show;
    }
    static <A> Function<A, List<A>> nested(A first) {
        return new Function<A, List<A>>() {
            public List<A> apply(A second) { return this.<String>join(second, "ignored"); }
            <B> List<A> join(A second, B extra) {
                return new ArrayList<A>() { B kept = extra; { add(first); add(second); } };
            }
        };
    }
    class Cell<T> { T value; Object outer() { return held; } <T> T id(T t) { return t; } }
    <T> T shadow(T t) { return new Object() { T get() { return held == null ? null : t; } }.get(); }
    public static void main(String[] args) {
        Main<String> main = new Main<>();
        main.held = "held";
        IO.println(main.pair('c').get() + " " + nested(1).apply(2) + " " + main.shadow(3));
        Main<String>.Cell<Integer> cell = main.new Cell<>();
        IO.println(cell.value + " " + cell.outer() + " " + cell.id(true));
    }
}

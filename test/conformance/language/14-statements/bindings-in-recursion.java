// Checks that each call of a lambda has its own pattern variables (JLS 15.27.4).
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

class BindingsInRecursion {
    record Node(Object left, Object right) { }
    static Object id(Object o) { return o; }
    static final Function<Object, String> SHOW = o -> o != null && id(o) instanceof Node(var l, var r) ? "(" + BindingsInRecursion.SHOW.apply(l) + BindingsInRecursion.SHOW.apply(r) + l.getClass().getSimpleName() + ")" : "" + o;
    public static void main(String[] args) {
        System.out.println(SHOW.apply(new Node(new Node(1, "a"), new Node('c', 2))));
        List<Supplier<Object>> all = new ArrayList<>();
        for (Object o : List.of("x", "y")) all.add(id(o) instanceof String s ? () -> s : null);
        for (int i = 0; i < 2; i++) switch (id(new Node("n" + i, 0))) { case Node(String s, _) when all.add(() -> s) -> all.add(s::length); default -> { } }
        int i = 0;
        while (i < 2 && id("w" + i++) instanceof String s) all.add(new Supplier<>() { public Object get() { return s; } });
        for (int k = 0; k < 2 && id("f" + k) instanceof String s; k++) { Supplier<Object> early = () -> s; if (all.add(early)) continue; }
        for (Supplier<Object> s : all) System.out.println(s.get());
    }
}

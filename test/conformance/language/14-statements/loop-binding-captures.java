// Checks that each round of a loop has its own pattern variable (JLS 6.3.2, 15.27.2).
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

class LoopBindingCaptures {
    static final List<Supplier<String>> kept = new ArrayList<>();
    static boolean keep(Supplier<String> s) { return kept.add(s); }
    public static void main(String[] args) {
        Iterator<Object> items = List.<Object>of("a", "b", 1, "c", "d", 2, "e", "f", 3, "g", "h", 4).iterator();
        while (items.next() instanceof String s) keep(() -> s);
        while (items.next() instanceof String s && keep(() -> s + "?")) { }
        for (; items.next() instanceof String s; keep(() -> s + "!")) { }
        do { } while (items.next() instanceof String s && keep(() -> s + "."));
        for (Supplier<String> s : kept) System.out.println(s.get());
    }
}

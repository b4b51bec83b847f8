// Checks the calls that an enhanced for makes on an iterator (JLS 14.14.2).
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

class EnhancedForIterators {
    static class Count implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            System.out.println("iterator");
            return new Iterator<>() { int n; public boolean hasNext() { System.out.println("hasNext"); return n < 2; } public Integer next() { System.out.println("next"); return n++; } };
        }
    }
    static <T extends Object & Iterable<? extends Number>> void first(T all) { for (Number n : all) { System.out.println(n); break; } }
    public static void main(String[] args) {
        for (int n : new Count()) System.out.println(n);
        first(new Count());
        Iterable<String> lambda = () -> List.of("x").iterator();
        for (var s : lambda) System.out.println(s);
        Iterable raw = lambda;
        for (Object o : raw) System.out.println(o);
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        attempt(() -> { for (Integer n : list) if (n == 2) list.remove(n); });
        attempt(() -> { for (Integer n : list) list.add(n); });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

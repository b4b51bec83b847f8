import java.util.*;
import java.util.concurrent.*;

public class Main {
    static class Ordered extends AbstractMap<Integer, Integer> implements SortedMap<Integer, Integer> {
        private final SortedMap<Integer, Integer> map;
        Ordered(SortedMap<Integer, Integer> map) { this.map = map; }
        public Set<Map.Entry<Integer, Integer>> entrySet() { return map.entrySet(); }
        public Comparator<? super Integer> comparator() { return map.comparator(); }
        public Integer firstKey() { return map.firstKey(); }
        public Integer lastKey() { return map.lastKey(); }
        public SortedMap<Integer, Integer> subMap(Integer from, Integer to) { return new Ordered(map.subMap(from, to)); }
        public SortedMap<Integer, Integer> headMap(Integer to) { return new Ordered(map.headMap(to)); }
        public SortedMap<Integer, Integer> tailMap(Integer from) { return new Ordered(map.tailMap(from)); }
    }

    static void attempt(String name, Runnable action) {
        try {
            action.run();
            System.out.println(name + " ok");
        } catch (RuntimeException e) {
            System.out.println(name + " " + e.getClass().getSimpleName());
        }
    }

    public static void main(String[] args) {
        for (int size : new int[] {3, 64, 65, 200}) {
            for (boolean clears : new boolean[] {true, false}) {
                Queue<Integer> queue = new LinkedBlockingQueue<>();
                for (int i = 0; i < size; i++) queue.add(i);
                int[] seen = {0};
                queue.forEach(element -> {
                    if (seen[0]++ > 0) return;
                    if (clears) queue.clear();
                    else queue.add(9);
                });
                System.out.println(size + " " + clears + " " + seen[0]);
            }
        }

        Hashtable<Integer, Integer> table = new Hashtable<>(Map.of(1, 2));
        Map.Entry<Integer, Integer> entry = table.entrySet().iterator().next();
        System.out.println(table.remove(1) + " " + entry.getValue());

        List<Integer> list = new CopyOnWriteArrayList<>(List.of(1, 2, 3));
        List<Integer> part = list.subList(0, 2);
        list.add(4);
        attempt("addAll", () -> part.addAll(1, null));

        SortedMap<Integer, Integer> reversed = new Ordered(new TreeMap<>(Map.of(1, 1, 2, 2, 3, 3))).reversed();
        attempt("remove null from head", () -> reversed.headMap(1).remove(null));
        attempt("remove null from tail", () -> reversed.tailMap(2).remove(null));
        attempt("remove null from empty range", () -> reversed.subMap(2, 2).remove(null));
        Iterator<Integer> keys = reversed.headMap(1).keySet().iterator();
        keys.next();
        keys.remove();
        attempt("remove twice", keys::remove);
        System.out.println(reversed);
    }
}

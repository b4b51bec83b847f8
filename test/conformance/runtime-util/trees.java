import java.util.*;
import java.util.function.*;

/** Sorted maps and sets, and their ranges. */
public class Main {
    public static void main(String[] args) {
        TreeMap<Integer, Integer> map = new TreeMap<>();
        show(() -> map.firstKey());
        show(() -> map.put(null, 1));
        int seed = 1;
        int digest = 0;
        for (int i = 0; i < 5000; i++) {
            seed = seed * 1103515245 + 12345;
            int key = (seed >>> 16) % 200;
            if ((seed & 0x300) == 0) map.merge(key, i, Integer::sum);
            else digest = digest * 31 + Objects.hash(map.remove(key), map.floorKey(key), map.higherEntry(key));
        }
        System.out.println(digest + " " + map.keySet());
        NavigableMap<Integer, Integer> range = map.subMap(50, true, 150, false).descendingMap();
        show(() -> range.keySet() + " " + range.size() + " " + range.ceilingKey(500) + " " + range.headMap(100).keySet());
        show(() -> range.put(150, 0));
        show(() -> range.tailMap(10));
        show(() -> map.subMap(2, 1));
        range.keySet().removeIf(key -> key % 2 == 0);
        map.headMap(40).clear();
        show(() -> range.pollFirstEntry() + " " + map.keySet());
        show(() -> map.firstEntry().setValue(0));
        attempt(() -> { for (Integer key : map.keySet()) map.remove(key); });
        TreeSet<String> set = new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
        set.addAll(List.of("pear", "fig", "plum", "apple", "fig"));
        Collection<String> plain = set;
        show(() -> set + " " + new TreeSet<>(set) + " " + new TreeSet<>(plain) + " " + set.reversed());
        show(() -> set.tailSet("plum", false).add("banana") + " " + set.lower("pear") + " " + set.pollLast() + " " + set.clone());
        attempt(() -> set.addFirst("a"));
        show(() -> new TreeSet<Object>().add(new Object()));
    }

    static void show(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(e.getClass().getName());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void attempt(Runnable action) {
        show(() -> {
            action.run();
            return "done";
        });
    }
}

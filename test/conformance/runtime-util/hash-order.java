import java.util.*;
import java.util.function.*;

/** The iteration order of hashed collections, which follows from how their tables grow. */
public class Main {
    public static void main(String[] args) {
        Map<Integer, Integer> put = new HashMap<>();
        Map<Integer, Integer> merged = new HashMap<>();
        Map<Integer, Integer> small = new HashMap<>(1, 2f);
        Map<String, Integer> weak = new WeakHashMap<>();
        Set<String> words = new HashSet<>();
        for (int i = 0; i < 26; i++) {
            int key = i * i * 8 - 40 + i % 3;
            put.put(key, i);
            merged.merge(key, i, Integer::sum);
            small.put(key, i);
            String word = "word" + key;
            words.add(word);
            weak.put(word, i);
            if (i % 12 == 0) System.out.println(put.keySet() + "\n" + merged.keySet() + "\n" + small.keySet());
        }
        show(() -> words);
        show(() -> weak);
        show(() -> new HashMap<>(merged));
        show(() -> new HashSet<>(List.of(100, 17, 1, 33, 16)));
        Set<Integer> chain = new HashSet<>();
        for (int i = 0; i < 9; i++) chain.add(i * 16);
        show(() -> chain);
        put.keySet().removeIf(key -> key > 100);
        put.put(null, null);
        put.values().remove(1);
        for (Map.Entry<Integer, Integer> entry : put.entrySet()) entry.setValue(entry.getKey());
        show(() -> put + " " + put.hashCode() + " " + put.getOrDefault(null, 5) + " " + put.getOrDefault(5, 5));
        show(() -> put.compute(-40, (key, value) -> null) + " " + put.computeIfAbsent(7, key -> key * 2) + " " + put);
        show(() -> put.computeIfAbsent(8, key -> put.put(9, 9)));
        attempt(() -> { for (Integer key : put.keySet()) put.remove(key); });
        show(() -> new HashMap<String, String>(-1));
        show(() -> new HashMap<String, String>(1, Float.NaN));
        show(() -> HashSet.newHashSet(-1));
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

import java.util.*;
import java.util.function.*;

/** Linked maps and sets, and deques. */
public class Main {
    public static void main(String[] args) {
        LinkedHashMap<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
                return size() > 3;
            }
        };
        for (String key : new String[] {"a", "b", "c", "a", "d", "c", "e"}) cache.merge(key, 1, Integer::sum);
        cache.get("d");
        show(() -> cache + " " + cache.reversed() + " " + cache.firstEntry() + " " + cache.sequencedValues().getLast());
        cache.putFirst("e", 7);
        show(() -> cache.reversed().pollFirstEntry() + " " + cache + " " + cache.clone());
        show(() -> cache.firstEntry().setValue(1));
        attempt(() -> { for (String key : cache.keySet()) cache.get(key); });
        LinkedHashSet<String> set = new LinkedHashSet<>(List.of("z", "y", "x"));
        set.addFirst("x");
        set.reversed().addFirst("w");
        show(() -> set + " " + set.reversed() + " " + set.removeLast() + " " + set.equals(Set.of("x", "y", "z")));
        List<Deque<Integer>> deques = new ArrayList<>();
        deques.add(new ArrayDeque<>());
        deques.add(new LinkedList<>());
        deques.add(new ArrayDeque<Integer>().reversed());
        for (Deque<Integer> deque : deques) {
            show(() -> deque.poll() + " " + deque.peekLast());
            show(() -> deque.pop());
            for (int i = 0; i < 40; i++) {
                if (i % 3 == 0) deque.push(i % 11);
                else deque.offer(i % 11);
            }
            for (Iterator<Integer> it = deque.descendingIterator(); it.hasNext(); ) if (it.next() % 2 == 0) it.remove();
            show(() -> deque.removeLastOccurrence(3) + " " + deque.removeIf(n -> n == 9) + " " + deque.remove() + " " + deque);
            show(() -> deque.add(null));
        }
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

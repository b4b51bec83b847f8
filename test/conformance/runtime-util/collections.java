import java.util.*;
import java.util.function.*;

/** The algorithms and wrappers of Collections. */
public class Main {
    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(3, 1, 4, 1, 5, 9));
        Collections.rotate(list, -2);
        Collections.swap(list, 0, 5);
        Collections.reverse(list);
        show(() -> list + " " + Collections.max(list) + " " + Collections.min(list, Collections.reverseOrder()));
        show(() -> Collections.frequency(list, 1) + " " + Collections.lastIndexOfSubList(list, List.of(1)) + " " + Collections.disjoint(list, Set.of(2)));
        Collections.sort(list);
        show(() -> Collections.binarySearch(list, 6) + " " + Collections.replaceAll(list, 1, 0) + " " + list);
        attempt(() -> Collections.copy(list, Collections.nCopies(7, 0)));
        show(() -> Collections.max(Collections.<Integer>emptyList()));
        List<Integer> view = Collections.unmodifiableList(list);
        list.add(7);
        show(() -> view + " " + view.equals(list) + " " + (Collections.unmodifiableList(view) == view));
        attempt(() -> view.subList(0, 1).clear());
        attempt(() -> view.iterator().remove());
        Map<String, Integer> map = Collections.unmodifiableMap(new TreeMap<>(Map.of("a", 1, "b", 2)));
        show(() -> map + " " + map.entrySet().iterator().next());
        show(() -> map.entrySet().iterator().next().setValue(0));
        show(() -> map.keySet().remove("z"));
        show(() -> Collections.singletonList("a").get(1));
        show(() -> Collections.singletonMap("k", null) + " " + Collections.singleton(1) + " " + Collections.emptyMap());
        show(() -> Collections.list(Collections.enumeration(Collections.synchronizedList(list))));
        Set<String> set = Collections.newSetFromMap(new TreeMap<>());
        show(() -> set.add("b") + " " + set.add("a") + " " + set.add("b") + " " + set);
        Queue<Integer> stack = Collections.asLifoQueue(new ArrayDeque<>());
        stack.addAll(list);
        show(() -> stack.remove() + " " + stack);
        SequencedSet<String> ordered = Collections.newSequencedSetFromMap(new LinkedHashMap<>());
        ordered.add("a");
        ordered.reversed().addLast("b");
        show(() -> ordered);
        List<?> checked = Collections.checkedList(list, Integer.class);
        NavigableMap<?, ?> sorted = Collections.checkedNavigableMap(new TreeMap<>(map), String.class, Integer.class);
        try {
            ((List<Object>) checked).subList(0, 1).set(0, "text");
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        try {
            ((NavigableMap<Object, Object>) sorted).descendingMap().merge("c", 1L, (a, b) -> b);
        } catch (ClassCastException e) {
            System.out.println(e.getMessage());
        }
        show(() -> checked + " " + sorted);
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

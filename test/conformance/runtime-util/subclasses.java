import java.util.*;
import java.util.function.*;

/** Classes that extend the collections see the calls that the JVM makes. */
public class Main {
    static class CountingSet extends HashSet<String> {
        int adds;

        @Override
        public boolean add(String element) {
            adds++;
            return super.add(element);
        }
    }

    static class Squares extends AbstractList<Integer> {
        @Override
        public Integer get(int index) {
            return index * index;
        }

        @Override
        public int size() {
            return 4;
        }
    }

    static class Trimmed extends ArrayList<String> {
        @Override
        public boolean add(String element) {
            return super.add(element + modCount);
        }

        void dropFirst(int count) {
            removeRange(0, count);
        }
    }

    public static void main(String[] args) {
        CountingSet set = new CountingSet();
        set.addAll(List.of("a", "b", "a"));
        show(() -> set.adds + " " + set);
        List<Integer> squares = new Squares();
        show(() -> squares + " " + squares.indexOf(4) + " " + squares.subList(1, 3).reversed() + " " + squares.equals(List.of(0, 1, 4, 9)));
        show(() -> squares.add(1));
        Map<String, Integer> map = new AbstractMap<>() {
            @Override
            public Set<Map.Entry<String, Integer>> entrySet() {
                return Collections.singleton(new AbstractMap.SimpleEntry<>("k", 1));
            }
        };
        show(() -> map + " " + map.get("k") + " " + map.keySet() + " " + map.values() + " " + map.equals(Map.of("k", 1)));
        show(() -> map.merge("k", 1, Integer::sum));
        Trimmed trimmed = new Trimmed();
        trimmed.addAll(List.of("a", "b", "c"));
        trimmed.add("d");
        trimmed.dropFirst(2);
        show(() -> trimmed + " " + trimmed.clone().getClass().getName());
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
}

import java.util.*;
import java.util.function.*;

/** Lists, their views and their iterators. */
public class Main {
    public static void main(String[] args) {
        List<List<String>> kinds = new ArrayList<>();
        kinds.add(new ArrayList<>());
        kinds.add(new LinkedList<>());
        kinds.add(new ArrayList<String>().reversed());
        kinds.add(new LinkedList<String>().reversed());
        for (List<String> list : kinds) {
            show(() -> list.getFirst());
            Collections.addAll(list, "d", "a", null, "c", "a");
            list.add(1, "b");
            list.addAll(2, List.of("x", "y"));
            show(() -> list + " " + list.indexOf("a") + " " + list.lastIndexOf("a") + " " + list.hashCode());
            show(() -> list.get(8));
            attempt(() -> list.add(9, "z"));
            show(() -> list.subList(3, 2));
            show(() -> list.remove(null) + " " + list.remove(0) + " " + list.removeLast());
            List<String> middle = list.subList(1, 4);
            middle.subList(0, 1).clear();
            middle.add("m");
            show(() -> middle + " " + list);
            ListIterator<String> cursor = list.listIterator(2);
            attempt(() -> cursor.remove());
            cursor.previous();
            cursor.set("s");
            cursor.add("t");
            show(() -> cursor.nextIndex() + " " + cursor.next() + " " + list);
            show(() -> middle.size());
            list.sort(null);
            list.replaceAll(s -> s + s);
            list.removeIf(s -> s.equals("mm"));
            show(() -> list + " " + list.equals(new LinkedList<>(list)));
            show(() -> Arrays.toString(list.toArray(new String[6])));
            show(() -> list.toArray(String[]::new).getClass().getName());
            attempt(() -> { for (String s : list) list.add(s); });
        }
        List<Object> self = new ArrayList<>();
        self.add(self);
        show(() -> self.toString());
        show(() -> new ArrayList<String>(-1));
        show(() -> List.of(1, 2).get(2));
        show(() -> List.of(1, 2, 3).get(3));
        show(() -> List.of(1).contains(null));
        show(() -> List.of("a", null));
        attempt(() -> List.of().clear());
        show(() -> List.of(1, 2, 3).reversed().subList(0, 2));
        show(() -> List.of(new String[] {"a", "b"}));
        show(() -> Set.of(1, 2, 1));
        show(() -> Set.of(1, 2, 3).equals(Set.copyOf(List.of(3, 3, 2, 1))));
        show(() -> Map.of("a", 1, "a", 2));
        show(() -> Map.ofEntries(Map.entry("a", 1), Map.entry("b", 2)).equals(Map.of("b", 2, "a", 1)));
        show(() -> Map.entry("a", 1).setValue(2));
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

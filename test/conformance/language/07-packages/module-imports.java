// Checks a module import, and the imports and declarations that shadow it.
import module java.base;
import java.util.Map.Entry;

class Main {
    record Optional(int n) { }

    public static void main(String[] args) {
        Map<String, List<Integer>> groups = new TreeMap<>();
        BiConsumer<String, Integer> add = (key, n) -> groups.computeIfAbsent(key, k -> new ArrayList<>()).add(n);
        add.accept("b", 1);
        add.accept("a", 2);
        add.accept("b", 3);
        for (Entry<String, List<Integer>> entry : groups.entrySet()) IO.println(entry);
        IO.println(new Optional(1) + " " + java.util.Optional.of(1) + " " + new IOException("io"));
    }
}

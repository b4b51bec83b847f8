import java.util.*;
import java.util.function.*;

public class Main {
    @interface Nullable {}
    @interface NonNull {}

    record Entry(@Nullable String note, @NonNull String key) {}

    static class Table {
        private final Entry[] slots = new Entry[4];
        private final Map<String, List<String>> notes = new HashMap<>();

        Entry at(int i) { return slots[i]; }

        void put(int i, Entry entry) {
            slots[i] = entry;
            notes.computeIfAbsent(entry.key(), key -> new ArrayList<>()).add(entry.note());
        }

        String firstNote(String key) { return notes.get(key).get(0); }
    }

    static String show(String text) { return "<" + text + ">"; }
    static String viaCast(Object value) { return (String) value; }
    static void clear(String[] names) { names[0] = null; }
    static String first(String[] names) { return names[0]; }
    static int length(String text) { return text.length(); }
    static String noisy() { System.out.println("argument"); return "x"; }
    static void append(StringBuilder out) { out.append(noisy()); }
    static String same(String text) { return text; }
    static String fixed() { return "a"; }

    public static void main(String[] args) {
        Table table = new Table();
        table.put(1, new Entry(null, "k"));
        System.out.println(table.at(0) + " " + table.at(1) + " " + show(table.firstNote("k")) + viaCast(null));

        String[] names = { "a", "b" };
        clear(names);
        System.out.println(first(names) + Arrays.toString(names) + Arrays.asList(names));
        String[] sparse = { "a", null };
        String[][] grid = new String[2][2];
        for (String[] row : grid) for (String cell : row) System.out.print(show(cell) + show(sparse[1]));

        List<String> list = new ArrayList<>();
        list.add("a");
        list.add(null);
        list.forEach(item -> System.out.print(show(item)));
        System.out.println(list.stream().filter(Objects::nonNull).map(item -> item.length()).toList());
        for (Iterator<String> it = list.iterator(); it.hasNext();) System.out.print(show(it.next()));
        Map<String, Integer> counts = new TreeMap<>();
        counts.put("k", null);
        for (Map.Entry<String, Integer> entry : counts.entrySet()) System.out.println(entry.getValue());

        try { length(null); } catch (NullPointerException e) { System.out.println("parameter"); }
        try { append(null); } catch (NullPointerException e) { System.out.println("after the argument"); }
        switch (fixed()) { case "a" -> System.out.println("a"); default -> {} }
        try { switch (same(null)) { default -> {} } } catch (NullPointerException e) { System.out.println("switch"); }
        try {
            String none = same(null);
            Supplier<String> bound = none::trim;
        } catch (NullPointerException e) { System.out.println("reference"); }
    }
}

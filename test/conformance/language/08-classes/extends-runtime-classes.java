// Checks subclasses of JDK collections whose own members are named like the inherited ones.
import java.util.*;

class Main {
    static class Stack extends ArrayList<String> {
        int size = 100;
        private final List<String> elements = new ArrayList<>();
        Stack() { super(4); }
        Stack(Collection<String> items) { super(items); }
        boolean add(int a, int b, int c) { return add("" + a + b + c); }
        String get(String key) { return "key " + key; }
        @Override public boolean add(String s) { elements.add(s); return super.add(s + size); }
        static Stack of(int n) { return new Stack(List.of("n" + n)); }
    }
    static class Cache extends LinkedHashMap<String, Integer> {
        final int limit;
        Cache(int limit) { super(16, 0.75f, true); this.limit = limit; }
        @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> e) { return size() > limit; }
    }
    public static void main(String[] args) {
        Stack stack = Stack.of(1);
        stack.add(1, 2, 3);
        IO.println(stack + " " + stack.size() + stack.get("k") + stack.get(0) + stack.elements + new Stack());
        Cache cache = new Cache(2);
        for (String key : List.of("a", "b", "a", "c")) cache.merge(key, 1, Integer::sum);
        IO.println(cache);
    }
}

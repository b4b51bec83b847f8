import java.util.*;

public class Main {
    interface Put<K, V> { Object put(K key, V value); }

    interface Get<K, V> { V get(Object key); }

    interface Table<K, V> extends Map<K, V>, Put<K, V>, Get<K, V> {}

    interface SortedTable<K, V> extends SortedMap<K, V>, Table<K, V> {}

    static class Tree<K, V> extends TreeMap<K, V> implements SortedTable<K, V> {
        @Override
        public V get(Object key) { return key == null ? null : super.get(key); }
    }

    interface Resettable<E> extends Iterator<E> { void reset(); }

    static class Holder<E> {
        Iterator<E> iterator;

        Holder(Iterator<E> iterator, boolean wrap) {
            if (wrap && !(iterator instanceof Resettable)) this.iterator = Collections.emptyIterator();
            else this.iterator = iterator;
        }
    }

    interface Equator<T> { boolean equate(T a, T b); T pick(T a); }

    static class Plain<T> implements Equator<T> {
        public boolean equate(T a, T b) { return a == null ? b == null : a.equals(b); }
        public T pick(T a) { return a; }
    }

    static <E> List<E> same(List<E> list, Equator<? super E> equator) { return list; }

    static <E> List<E> same(List<E> list) { return same(list, new Plain<E>()); }

    public static void main(String[] args) {
        Table<String, Integer> table = new Tree<>();
        System.out.println(table.put("a", 1) + " " + table.get("a") + " " + table.get(null));
        System.out.println(new Holder<>(List.of(1).iterator(), true).iterator.hasNext() + " " + same(List.of(2)));
    }
}

import java.util.*;

/** Classes that implement only what they must, so that the inherited methods do the rest. */
class Minimal {
    static class Indexed extends AbstractList<Object> {
        private final List<Object> list;
        Indexed(List<Object> list) { this.list = list; }
        public int size() { return list.size(); }
        public Object get(int index) { return list.get(index); }
        public Object set(int index, Object element) { return list.set(index, element); }
        public void add(int index, Object element) { list.add(index, element); modCount++; }
        public Object remove(int index) { Object removed = list.remove(index); modCount++; return removed; }
    }

    static class Sequential extends AbstractSequentialList<Object> {
        private final List<Object> list;
        Sequential(List<Object> list) { this.list = list; }
        public int size() { return list.size(); }
        public ListIterator<Object> listIterator(int index) { return list.listIterator(index); }
    }

    static class Sorted extends AbstractSet<Object> implements SortedSet<Object> {
        private final SortedSet<Object> set;
        Sorted(SortedSet<Object> set) { this.set = set; }
        public int size() { return set.size(); }
        public boolean add(Object element) { return set.add(element); }
        public Iterator<Object> iterator() { return set.iterator(); }
        public Comparator<Object> comparator() { return set.comparator(); }
        public Object first() { return set.first(); }
        public Object last() { return set.last(); }
        public SortedSet<Object> subSet(Object from, Object to) { return new Sorted(set.subSet(from, to)); }
        public SortedSet<Object> headSet(Object to) { return new Sorted(set.headSet(to)); }
        public SortedSet<Object> tailSet(Object from) { return new Sorted(set.tailSet(from)); }
    }

    static class Ordered extends AbstractMap<Object, Object> implements SortedMap<Object, Object> {
        private final SortedMap<Object, Object> map;
        Ordered(SortedMap<Object, Object> map) { this.map = map; }
        public Object put(Object key, Object value) { return map.put(key, value); }
        public Set<Map.Entry<Object, Object>> entrySet() { return map.entrySet(); }
        public Comparator<Object> comparator() { return map.comparator(); }
        public Object firstKey() { return map.firstKey(); }
        public Object lastKey() { return map.lastKey(); }
        public SortedMap<Object, Object> subMap(Object from, Object to) { return new Ordered(map.subMap(from, to)); }
        public SortedMap<Object, Object> headMap(Object to) { return new Ordered(map.headMap(to)); }
        public SortedMap<Object, Object> tailMap(Object from) { return new Ordered(map.tailMap(from)); }
    }
}

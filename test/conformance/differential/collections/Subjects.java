import java.util.*;
import java.util.concurrent.*;
import java.util.function.Supplier;

class Subjects {
    record Subject(String name, Supplier<Object> make) {}

    static final List<Subject> ALL = List.of(
        new Subject("ArrayList", () -> new ArrayList<>(Dice.elements())),
        new Subject("LinkedList", () -> new LinkedList<>(Dice.elements())),
        new Subject("Vector", () -> new Vector<>(Dice.elements())),
        new Subject("Stack", () -> fill(new Stack<>())),
        new Subject("CopyOnWriteArrayList", () -> new CopyOnWriteArrayList<>(Dice.elements())),
        new Subject("asList", () -> Arrays.asList(Dice.elements().toArray())),
        new Subject("List.of", () -> List.copyOf(Dice.elements())),
        new Subject("unmodifiableList", () -> Collections.unmodifiableList(Dice.flag() ? Dice.elements() : new LinkedList<>(Dice.elements()))),
        new Subject("synchronizedList", () -> Collections.synchronizedList(Dice.flag() ? Dice.elements() : new LinkedList<>(Dice.elements()))),
        new Subject("checkedList", () -> Collections.checkedList(Dice.flag() ? Dice.elements() : new LinkedList<>(Dice.elements()), Object.class)),
        new Subject("constantList", () -> Dice.flag() ? Collections.nCopies(Dice.below(5), Dice.present()) : Dice.flag() ? Collections.emptyList() : Collections.singletonList(Dice.present())),
        new Subject("AbstractList", () -> new Minimal.Indexed(Dice.elements())),
        new Subject("AbstractSequentialList", () -> new Minimal.Sequential(Dice.elements())),
        new Subject("ArrayDeque", () -> new ArrayDeque<>(Dice.elements())),
        new Subject("PriorityQueue", () -> Dice.flag() ? new PriorityQueue<>(Dice.elements()) : fill(new PriorityQueue<>(1, order()))),
        new Subject("ConcurrentLinkedQueue", () -> new ConcurrentLinkedQueue<>(Dice.elements())),
        new Subject("ConcurrentLinkedDeque", () -> new ConcurrentLinkedDeque<>(Dice.elements())),
        new Subject("ArrayBlockingQueue", () -> Dice.flag() ? new ArrayBlockingQueue<>(19, Dice.flag(), Dice.elements()) : offer(new ArrayBlockingQueue<>(1 + Dice.below(9)))),
        new Subject("LinkedBlockingQueue", () -> Dice.flag() ? new LinkedBlockingQueue<>(Dice.elements()) : offer(new LinkedBlockingQueue<>(1 + Dice.below(9)))),
        new Subject("asLifoQueue", () -> Collections.asLifoQueue(new LinkedList<>(Dice.elements()))),
        new Subject("checkedQueue", () -> Collections.checkedQueue(new LinkedList<>(Dice.elements()), Object.class)),
        new Subject("wrappedCollection", () -> Dice.flag() ? Collections.unmodifiableSequencedCollection(Dice.elements()) : Dice.flag() ? Collections.unmodifiableCollection(Dice.elements()) : Dice.flag() ? Collections.synchronizedCollection(Dice.elements()) : Collections.checkedCollection(Dice.elements(), Object.class)),
        new Subject("HashSet", () -> Dice.flag() ? new HashSet<>(Dice.elements()) : fill(new HashSet<>(Dice.below(9)))),
        new Subject("LinkedHashSet", () -> new LinkedHashSet<>(Dice.elements())),
        new Subject("TreeSet", () -> fill(new TreeSet<>(order()))),
        new Subject("ConcurrentSkipListSet", () -> fill(new ConcurrentSkipListSet<>(order()))),
        new Subject("CopyOnWriteArraySet", () -> new CopyOnWriteArraySet<>(Dice.elements())),
        new Subject("newKeySet", () -> fill(Dice.flag() ? ConcurrentHashMap.newKeySet() : ConcurrentHashMap.newKeySet(Dice.below(9)))),
        new Subject("EnumSet", () -> fill(raw(EnumSet.noneOf(Dice.Letter.class)))),
        new Subject("constantSet", () -> Dice.flag() ? Set.of(Dice.present()) : Dice.flag() ? Collections.emptySet() : Collections.singleton(Dice.present())),
        new Subject("setFromMap", () -> fill(Dice.flag() ? Collections.newSetFromMap(new HashMap<>()) : Collections.newSequencedSetFromMap(new LinkedHashMap<>()))),
        new Subject("unmodifiableSet", () -> Dice.flag() ? Collections.unmodifiableNavigableSet(new TreeSet<>(Dice.elements())) : Dice.flag() ? Collections.unmodifiableSortedSet(new TreeSet<>(Dice.elements())) : Collections.unmodifiableSequencedSet(new LinkedHashSet<>(Dice.elements()))),
        new Subject("synchronizedSet", () -> Dice.flag() ? Collections.synchronizedNavigableSet(new TreeSet<>(Dice.elements())) : Collections.synchronizedSortedSet(new TreeSet<>(Dice.elements()))),
        new Subject("checkedSet", () -> Dice.flag() ? Collections.checkedNavigableSet(new TreeSet<>(Dice.elements()), Object.class) : Collections.checkedSortedSet(new TreeSet<>(Dice.elements()), Object.class)),
        new Subject("SortedSet", () -> fill(new Minimal.Sorted(new TreeSet<>(order())))),
        new Subject("HashMap", () -> Dice.flag() ? new HashMap<>(Dice.mappings()) : load(new HashMap<>(Dice.below(9), 0.5f * (1 + Dice.below(4))))),
        new Subject("LinkedHashMap", () -> new LinkedHashMap<>(Dice.mappings())),
        new Subject("accessOrder", () -> load(new LinkedHashMap<>(4, 0.75f, true))),
        new Subject("TreeMap", () -> load(new TreeMap<>(order()))),
        new Subject("Hashtable", () -> Dice.flag() ? new Hashtable<>(Dice.mappings()) : load(new Hashtable<>(Dice.below(9), 0.5f * (1 + Dice.below(4))))),
        new Subject("WeakHashMap", () -> Dice.flag() ? new WeakHashMap<>(Dice.mappings()) : load(new WeakHashMap<>(Dice.below(9), 0.5f * (1 + Dice.below(4))))),
        new Subject("IdentityHashMap", () -> Dice.flag() ? new IdentityHashMap<>(Dice.mappings()) : load(new IdentityHashMap<>(Dice.below(9)))),
        new Subject("ConcurrentHashMap", () -> Dice.flag() ? load(new ConcurrentHashMap<>()) : Dice.flag() ? new ConcurrentHashMap<>(Dice.mappings()) : load(new ConcurrentHashMap<>(Dice.below(9), 0.5f * (1 + Dice.below(4)), 1 + Dice.below(4)))),
        new Subject("ConcurrentSkipListMap", () -> load(new ConcurrentSkipListMap<>(order()))),
        new Subject("EnumMap", () -> load(raw(new EnumMap<>(Dice.Letter.class)))),
        new Subject("constantMap", () -> Dice.flag() ? Map.of(Dice.present(), Dice.present()) : Dice.flag() ? Collections.emptyMap() : Collections.singletonMap(Dice.present(), Dice.present())),
        new Subject("unmodifiableMap", () -> Dice.flag() ? Collections.unmodifiableNavigableMap(new TreeMap<>(Dice.mappings())) : Dice.flag() ? Collections.unmodifiableSortedMap(new TreeMap<>(Dice.mappings())) : Collections.unmodifiableSequencedMap(new LinkedHashMap<>(Dice.mappings()))),
        new Subject("synchronizedMap", () -> Dice.flag() ? Collections.synchronizedNavigableMap(new TreeMap<>(Dice.mappings())) : Collections.synchronizedSortedMap(new TreeMap<>(Dice.mappings()))),
        new Subject("checkedMap", () -> Dice.flag() ? Collections.checkedNavigableMap(new TreeMap<>(Dice.mappings()), Object.class, Object.class) : Collections.checkedSortedMap(new TreeMap<>(Dice.mappings()), Object.class, Object.class)),
        new Subject("SortedMap", () -> load(new Minimal.Ordered(new TreeMap<>(order())))),
        new Subject("BitSet", () -> BitSet.valueOf(new long[] {Dice.below(4096), (long) Dice.below(8) << 61})));

    static Comparator<Object> order() {
        return Dice.flag() ? null : Collections.reverseOrder();
    }

    static Object fill(Collection<Object> collection) {
        for (Object element : Dice.elements()) collection.add(element);
        return collection;
    }

    static Object offer(Queue<Object> queue) {
        for (Object element : Dice.elements()) queue.offer(element);
        return queue;
    }

    static Object load(Map<Object, Object> map) {
        Dice.mappings().forEach(map::put);
        return map;
    }

    @SuppressWarnings("unchecked")
    static <T> T raw(Object value) {
        return (T) value;
    }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** The calls that one object takes. */
class Calls {
    record Call(String name, boolean isView, Supplier<Object> action) {}

    interface Waiting { Object get() throws InterruptedException; }

    private static final Set<String> ORDERED_CALLS = Set.of("toString", "toArray", "iterator", "entrySet.iterator", "forEach", "replaceAll", "setValue", "hashCode");

    private final List<Call> calls = new ArrayList<>();

    Calls(Object target, String origin) {
        boolean isEnumeration = origin.equals("keys") || origin.equals("elements");
        if (Dice.identities) {
            addIdentityCalls(target);
            return;
        }
        if (target instanceof Collection) addCollection(Subjects.raw(target));
        if (target instanceof Set) addSet(Subjects.raw(target));
        if (target instanceof SequencedCollection) addSequencedCollection(Subjects.raw(target));
        if (target instanceof List) addList(Subjects.raw(target));
        if (target instanceof Vector) addVector(Subjects.raw(target));
        if (target instanceof Stack) addStack(Subjects.raw(target));
        if (target instanceof CopyOnWriteArrayList) addCopyOnWriteArrayList(Subjects.raw(target));
        if (target instanceof Queue) addQueue(Subjects.raw(target));
        if (target instanceof BlockingQueue) addBlockingQueue(Subjects.raw(target));
        if (target instanceof Deque) addDeque(Subjects.raw(target));
        if (target instanceof SortedSet) addSortedSet(Subjects.raw(target));
        if (target instanceof NavigableSet) addNavigableSet(Subjects.raw(target));
        if (target instanceof Map) addMap(Subjects.raw(target));
        if (target instanceof Dictionary) addDictionary(Subjects.raw(target));
        if (target instanceof ConcurrentHashMap) addConcurrentHashMap(Subjects.raw(target));
        if (target instanceof SequencedMap) addSequencedMap(Subjects.raw(target));
        if (target instanceof SortedMap) addSortedMap(Subjects.raw(target));
        if (target instanceof NavigableMap) addNavigableMap(Subjects.raw(target));
        if (target instanceof Iterator && !isEnumeration) addIterator(Subjects.raw(target));
        if (origin.equals("listIterator")) addListIterator(Subjects.raw(target));
        if (isEnumeration) addEnumeration(Subjects.raw(target));
        if (target instanceof BitSet) addBitSet(Subjects.raw(target));
    }

    Call pick() { return calls.get(Dice.below(calls.size())); }
    private void call(String name, Supplier<Object> action) { calls.add(new Call(name, false, action)); }
    private void view(String name, Supplier<Object> action) { calls.add(new Call(name, true, action)); }
    private void run(String name, Runnable action) { call(name, () -> { action.run(); return "ok"; }); }
    private static int bit() { return Dice.note(Dice.below(8) == 0 ? Dice.below(3) - 2 : Dice.below(200)); }
    private static BitSet bits() { return Dice.note(BitSet.valueOf(new long[] {Dice.below(4096), 0, Dice.below(2)})); }
    private static Object entry() { return new AbstractMap.SimpleEntry<>(Dice.value(), Dice.value()); }

    private static Predicate<Object> test() {
        int divisor = Dice.note(2 + Dice.below(3));
        return element -> Dice.rank(element) % divisor == 0;
    }

    /** Makes a change when it is given its first element. */
    private static Consumer<Object> meddler(Runnable change) {
        boolean[] done = {false};
        return element -> {
            Dice.note(element);
            if (!done[0]) change.run();
            done[0] = true;
        };
    }

    private void addCollection(Collection<Object> it) {
        call("size", () -> it.size());
        call("isEmpty", () -> it.isEmpty());
        call("toString", () -> it.toString());
        call("contains", () -> it.contains(Dice.value()));
        call("add", () -> it.add(Dice.value()));
        call("add", () -> it.add(Dice.value()));
        call("remove", () -> it.remove(Dice.value()));
        call("containsAll", () -> it.containsAll(Dice.some()));
        call("addAll", () -> it.addAll(Dice.some()));
        call("removeAll", () -> it.removeAll(Dice.some()));
        call("retainAll", () -> it.retainAll(Dice.some()));
        call("toArray", () -> it.toArray());
        call("toArray", () -> it.toArray(new Object[Dice.index() + 1]));
        call("toArray", () -> it.toArray(Object[]::new));
        call("removeIf", () -> it.removeIf(test()));
        view("iterator", () -> it.iterator());
        view("iterator", () -> it.iterator());
        run("forEach", () -> it.forEach(Dice::note));
        run("forEach", () -> it.forEach(meddler(() -> it.remove(Dice.value()))));
        if (Dice.below(3) == 0) run("clear", () -> it.clear());
    }

    private void addSet(Set<Object> it) {
        call("equals", () -> it.equals(new HashSet<>(it)));
        call("equals", () -> it.equals(Dice.some()));
        if (!Dice.enums) call("hashCode", () -> it.hashCode());
    }

    private void addSequencedCollection(SequencedCollection<Object> it) {
        call("getFirst", () -> it.getFirst());
        call("getLast", () -> it.getLast());
        call("removeFirst", () -> it.removeFirst());
        call("removeLast", () -> it.removeLast());
        run("addFirst", () -> it.addFirst(Dice.value()));
        run("addLast", () -> it.addLast(Dice.value()));
        view("reversed", () -> it.reversed());
        view("reversed", () -> it.reversed());
    }

    private void addList(List<Object> it) {
        call("get", () -> it.get(Dice.index()));
        call("set", () -> it.set(Dice.index(), Dice.value()));
        run("add", () -> it.add(Dice.index(), Dice.value()));
        call("remove", () -> it.remove(Dice.index()));
        call("addAll", () -> it.addAll(Dice.index(), Dice.some()));
        call("indexOf", () -> it.indexOf(Dice.value()));
        call("lastIndexOf", () -> it.lastIndexOf(Dice.value()));
        view("listIterator", () -> it.listIterator());
        view("listIterator", () -> it.listIterator(Dice.index()));
        view("subList", () -> it.subList(Dice.index(), Dice.index()));
        view("subList", () -> it.subList(Dice.note(Dice.below(2)), Dice.index()));
        view("subList", () -> it.subList(1, it.size()));
        run("sort", () -> it.sort(Comparator.comparing(Dice::rank)));
        run("replaceAll", () -> it.replaceAll(x -> Dice.value()));
        call("equals", () -> it.equals(new ArrayList<>(it)));
        call("equals", () -> it.equals(Dice.some()));
        call("hashCode", () -> it.hashCode());
    }

    private void addVector(Vector<Object> it) {
        call("capacity", () -> it.capacity());
        run("ensureCapacity", () -> it.ensureCapacity(Dice.index() * 3));
        run("trimToSize", () -> it.trimToSize());
        run("setSize", () -> it.setSize(Dice.index()));
        call("elementAt", () -> it.elementAt(Dice.index()));
        call("firstElement", () -> it.firstElement());
        call("lastElement", () -> it.lastElement());
        run("setElementAt", () -> it.setElementAt(Dice.value(), Dice.index()));
        run("insertElementAt", () -> it.insertElementAt(Dice.value(), Dice.index()));
        run("removeElementAt", () -> it.removeElementAt(Dice.index()));
        run("addElement", () -> it.addElement(Dice.value()));
        call("removeElement", () -> it.removeElement(Dice.value()));
        call("indexOf", () -> it.indexOf(Dice.value(), Dice.index()));
        call("lastIndexOf", () -> it.lastIndexOf(Dice.value(), Dice.index()));
        view("elements", () -> it.elements());
        call("clone", () -> it.clone());
    }

    private void addStack(Stack<Object> it) {
        call("push", () -> it.push(Dice.value()));
        call("pop", () -> it.pop());
        call("peek", () -> it.peek());
        call("empty", () -> it.empty());
        call("search", () -> it.search(Dice.value()));
    }

    private void addCopyOnWriteArrayList(CopyOnWriteArrayList<Object> it) {
        call("addIfAbsent", () -> it.addIfAbsent(Dice.value()));
        call("addAllAbsent", () -> it.addAllAbsent(Dice.some()));
        call("indexOf", () -> it.indexOf(Dice.value(), Dice.index()));
        call("lastIndexOf", () -> it.lastIndexOf(Dice.value(), Dice.index()));
        call("clone", () -> it.clone());
    }

    private void addQueue(Queue<Object> it) {
        call("offer", () -> it.offer(Dice.value()));
        call("poll", () -> it.poll());
        call("peek", () -> it.peek());
        call("element", () -> it.element());
        call("remove", () -> it.remove());
    }

    private void addBlockingQueue(BlockingQueue<Object> it) {
        call("remainingCapacity", () -> it.remainingCapacity());
        call("drainTo", () -> drained(it::drainTo));
        call("drainTo", () -> drained(sink -> it.drainTo(sink, Dice.index())));
        call("drainTo", () -> it.drainTo(Dice.flag() ? it : null, Dice.index()));
        call("drainTo", () -> it.drainTo(new ArrayBlockingQueue<>(2)));
        waiting("offer", () -> it.offer(Dice.value(), 0, TimeUnit.SECONDS));
        waiting("poll", () -> it.poll(0, TimeUnit.SECONDS));
        if (!it.isEmpty()) waiting("take", () -> it.take());
        if (it.remainingCapacity() > 0) waiting("put", () -> { it.put(Dice.value()); return "ok"; });
    }

    private static String drained(ToIntFunction<List<Object>> drain) {
        List<Object> sink = new ArrayList<>();
        return drain.applyAsInt(sink) + " " + sink;
    }

    private void waiting(String name, Waiting action) {
        call(name, () -> {
            try {
                return action.get();
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        });
    }

    private void addDeque(Deque<Object> it) {
        call("offerFirst", () -> it.offerFirst(Dice.value()));
        call("offerLast", () -> it.offerLast(Dice.value()));
        call("pollFirst", () -> it.pollFirst());
        call("pollLast", () -> it.pollLast());
        call("peekFirst", () -> it.peekFirst());
        call("peekLast", () -> it.peekLast());
        run("push", () -> it.push(Dice.value()));
        call("pop", () -> it.pop());
        call("removeFirstOccurrence", () -> it.removeFirstOccurrence(Dice.value()));
        call("removeLastOccurrence", () -> it.removeLastOccurrence(Dice.value()));
        view("descendingIterator", () -> it.descendingIterator());
    }

    private void addSortedSet(SortedSet<Object> it) {
        call("first", () -> it.first());
        call("last", () -> it.last());
        call("comparator", () -> it.comparator() == null);
        view("subSet", () -> it.subSet(Dice.value(), Dice.value()));
        view("headSet", () -> it.headSet(Dice.value()));
        view("tailSet", () -> it.tailSet(Dice.value()));
    }

    private void addNavigableSet(NavigableSet<Object> it) {
        call("lower", () -> it.lower(Dice.value()));
        call("floor", () -> it.floor(Dice.value()));
        call("ceiling", () -> it.ceiling(Dice.value()));
        call("higher", () -> it.higher(Dice.value()));
        call("pollFirst", () -> it.pollFirst());
        call("pollLast", () -> it.pollLast());
        view("descendingSet", () -> it.descendingSet());
        view("descendingIterator", () -> it.descendingIterator());
        view("subSet", () -> it.subSet(Dice.value(), Dice.flag(), Dice.value(), Dice.flag()));
        view("headSet", () -> it.headSet(Dice.value(), Dice.flag()));
        view("tailSet", () -> it.tailSet(Dice.value(), Dice.flag()));
    }

    private void addMap(Map<Object, Object> it) {
        call("size", () -> it.size());
        call("isEmpty", () -> it.isEmpty());
        call("toString", () -> it.toString());
        call("get", () -> it.get(Dice.value()));
        call("getOrDefault", () -> it.getOrDefault(Dice.value(), Dice.value()));
        call("containsKey", () -> it.containsKey(Dice.value()));
        call("containsValue", () -> it.containsValue(Dice.value()));
        call("put", () -> it.put(Dice.value(), Dice.value()));
        call("put", () -> it.put(Dice.value(), Dice.value()));
        call("putIfAbsent", () -> it.putIfAbsent(Dice.value(), Dice.value()));
        run("putAll", () -> it.putAll(Dice.note(Dice.mappings())));
        call("remove", () -> it.remove(Dice.value()));
        call("remove", () -> it.remove(Dice.value(), Dice.value()));
        call("replace", () -> it.replace(Dice.value(), Dice.value()));
        call("replace", () -> it.replace(Dice.value(), Dice.value(), Dice.value()));
        call("computeIfAbsent", () -> it.computeIfAbsent(Dice.value(), k -> Dice.value()));
        call("computeIfPresent", () -> it.computeIfPresent(Dice.value(), (k, v) -> Dice.value()));
        call("compute", () -> it.compute(Dice.value(), (k, v) -> Dice.flag() ? v : Dice.value()));
        call("merge", () -> it.merge(Dice.value(), Dice.value(), (a, b) -> Dice.flag() ? null : b));
        run("forEach", () -> it.forEach((k, v) -> Dice.note(k)));
        run("replaceAll", () -> it.replaceAll((k, v) -> Dice.value()));
        call("equals", () -> it.equals(new HashMap<>(it)));
        call("equals", () -> it.equals(Dice.mappings()));
        view("keySet", () -> it.keySet());
        view("values", () -> it.values());
        view("entrySet", () -> it.entrySet());
        view("entrySet.iterator", () -> it.entrySet().iterator());
        call("entrySet.contains", () -> it.entrySet().contains(entry()));
        call("entrySet.remove", () -> it.entrySet().remove(entry()));
        if (Dice.below(3) == 0) run("clear", () -> it.clear());
        call("setValue", () -> it.entrySet().iterator().next().setValue(Dice.value()));
        if (!Dice.enums) call("hashCode", () -> it.hashCode());
    }

    /** An IdentityHashMap's order varies from run to run, so these calls show none of it. */
    private void addIdentityCalls(Object target) {
        if (target instanceof Map) addMap(Subjects.raw(target));
        if (target instanceof Collection) addCollection(Subjects.raw(target));
        if (target instanceof Set) addSet(Subjects.raw(target));
        calls.removeIf(call -> ORDERED_CALLS.contains(call.name()));
        // Which of two equal values goes depends on the order too.
        if (!(target instanceof Set || target instanceof Map) && new HashSet<>((Collection<?>) target).size() < ((Collection<?>) target).size()) calls.removeIf(call -> call.name().equals("remove"));
        if (target instanceof IdentityHashMap) addIdentityMap(Subjects.raw(target));
        if (target instanceof Collection) addIdentityView(Subjects.raw(target));
    }

    private void addIdentityMap(IdentityHashMap<Object, Object> it) {
        call("clone", () -> it.clone().equals(it) + " " + sorted(((Map<?, ?>) it.clone()).entrySet()));
        call("hashCode", () -> it.hashCode() == new IdentityHashMap<>(it).hashCode());
        call("forEach", () -> { List<Object> seen = new ArrayList<>(); it.forEach((k, v) -> seen.add(k + "=" + v)); return sorted(seen); });
        run("replaceAll", () -> { Object value = Dice.value(); it.replaceAll((k, v) -> v == value ? k : value); });
        run("setValue", () -> { Object value = Dice.value(); for (var entry : it.entrySet()) if (Dice.rank(entry) % 2 == 0) entry.setValue(value); });
    }

    private void addIdentityView(Collection<Object> it) {
        call("toArray", () -> sorted(Arrays.asList(it.toArray())));
        call("iterator", () -> sorted(it));
        run("iterator.remove", () -> it.iterator().remove());
        call("iterator.next", () -> { Iterator<Object> stale = it.iterator(); if (Dice.flag()) it.clear(); stale.next(); return "ok"; });
    }

    static String sorted(Collection<?> elements) {
        List<String> texts = new ArrayList<>();
        for (Object element : elements) texts.add(String.valueOf(element));
        Collections.sort(texts);
        return texts.toString();
    }

    private void addDictionary(Dictionary<Object, Object> it) {
        view("keys", () -> it.keys());
        view("elements", () -> it.elements());
    }

    private void addConcurrentHashMap(ConcurrentHashMap<Object, Object> it) {
        view("keys", () -> it.keys());
        view("elements", () -> it.elements());
        view("keySet", () -> it.keySet(Dice.value()));
        call("contains", () -> it.contains(Dice.value()));
        call("mappingCount", () -> it.mappingCount());
    }

    private void addSequencedMap(SequencedMap<Object, Object> it) {
        call("firstEntry", () -> it.firstEntry());
        call("lastEntry", () -> it.lastEntry());
        call("pollFirstEntry", () -> it.pollFirstEntry());
        call("pollLastEntry", () -> it.pollLastEntry());
        call("putFirst", () -> it.putFirst(Dice.value(), Dice.value()));
        call("putLast", () -> it.putLast(Dice.value(), Dice.value()));
        view("reversed", () -> it.reversed());
        view("sequencedKeySet", () -> it.sequencedKeySet());
        view("sequencedValues", () -> it.sequencedValues());
        view("sequencedEntrySet", () -> it.sequencedEntrySet());
    }

    private void addSortedMap(SortedMap<Object, Object> it) {
        call("firstKey", () -> it.firstKey());
        call("lastKey", () -> it.lastKey());
        call("comparator", () -> it.comparator() == null);
        view("subMap", () -> it.subMap(Dice.value(), Dice.value()));
        view("headMap", () -> it.headMap(Dice.value()));
        view("tailMap", () -> it.tailMap(Dice.value()));
    }

    private void addNavigableMap(NavigableMap<Object, Object> it) {
        call("lowerEntry", () -> it.lowerEntry(Dice.value()));
        call("floorEntry", () -> it.floorEntry(Dice.value()));
        call("ceilingEntry", () -> it.ceilingEntry(Dice.value()));
        call("higherEntry", () -> it.higherEntry(Dice.value()));
        call("lowerKey", () -> it.lowerKey(Dice.value()));
        call("floorKey", () -> it.floorKey(Dice.value()));
        call("ceilingKey", () -> it.ceilingKey(Dice.value()));
        call("higherKey", () -> it.higherKey(Dice.value()));
        view("descendingMap", () -> it.descendingMap());
        view("navigableKeySet", () -> it.navigableKeySet());
        view("descendingKeySet", () -> it.descendingKeySet());
        view("subMap", () -> it.subMap(Dice.value(), Dice.flag(), Dice.value(), Dice.flag()));
        view("headMap", () -> it.headMap(Dice.value(), Dice.flag()));
        view("tailMap", () -> it.tailMap(Dice.value(), Dice.flag()));
    }

    private void addIterator(Iterator<Object> it) {
        call("hasNext", () -> it.hasNext());
        call("next", () -> it.next());
        call("next", () -> it.next());
        call("next", () -> it.next());
        call("next", () -> it.next());
        run("remove", () -> it.remove());
        run("remove", () -> it.remove());
        run("forEachRemaining", () -> it.forEachRemaining(Dice::note));
    }

    private void addListIterator(ListIterator<Object> it) {
        call("hasPrevious", () -> it.hasPrevious());
        call("previous", () -> it.previous());
        call("nextIndex", () -> it.nextIndex());
        call("previousIndex", () -> it.previousIndex());
        run("set", () -> it.set(Dice.value()));
        run("add", () -> it.add(Dice.value()));
    }

    private void addEnumeration(Enumeration<Object> it) {
        call("hasMoreElements", () -> it.hasMoreElements());
        call("nextElement", () -> it.nextElement());
        call("nextElement", () -> it.nextElement());
        view("asIterator", () -> it.asIterator());
    }

    private void addBitSet(BitSet it) {
        call("get", () -> it.get(bit()));
        call("get", () -> it.get(bit(), bit()));
        run("set", () -> it.set(bit()));
        run("set", () -> it.set(bit(), Dice.flag()));
        run("set", () -> it.set(bit(), bit()));
        run("set", () -> it.set(bit(), bit(), Dice.flag()));
        run("clear", () -> it.clear(bit()));
        run("clear", () -> it.clear(bit(), bit()));
        run("flip", () -> it.flip(bit()));
        run("flip", () -> it.flip(bit(), bit()));
        call("nextSetBit", () -> it.nextSetBit(bit()));
        call("nextClearBit", () -> it.nextClearBit(bit()));
        call("previousSetBit", () -> it.previousSetBit(bit()));
        call("previousClearBit", () -> it.previousClearBit(bit()));
        call("length", () -> it.length());
        call("size", () -> it.size());
        call("cardinality", () -> it.cardinality());
        call("isEmpty", () -> it.isEmpty());
        call("hashCode", () -> it.hashCode());
        call("clone", () -> it.clone());
        call("equals", () -> it.equals(bits()));
        call("intersects", () -> it.intersects(bits()));
        run("and", () -> it.and(bits()));
        run("or", () -> it.or(bits()));
        run("xor", () -> it.xor(bits()));
        run("andNot", () -> it.andNot(bits()));
        call("toLongArray.length", () -> it.toLongArray().length);
        call("toByteArray.length", () -> it.toByteArray().length);
        if (Dice.below(3) == 0) run("clear", () -> it.clear());
    }
}

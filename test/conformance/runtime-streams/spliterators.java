import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class Splitting {
    static void show(String label, Supplier<Object> action) {
        try {
            System.out.println(label + ": " + action.get());
        } catch (RuntimeException e) {
            System.out.println(label + ": " + (e instanceof NullPointerException ? "NullPointerException" : e));
        }
    }

    static String rest(Spliterator<?> s) {
        if (s == null) return "none";
        List<Object> seen = new ArrayList<>();
        s.tryAdvance(seen::add);
        s.forEachRemaining(seen::add);
        return seen.size() > 9 ? seen.size() + " elements" : seen.toString();
    }

    static void describe(String label, Spliterator<?> s) {
        String order = s.hasCharacteristics(Spliterator.SORTED) ? " natural=" + (s.getComparator() == null) : "";
        show(label, () -> Integer.toHexString(s.characteristics()) + " " + s.getExactSizeIfKnown() + order + " " + rest(s));
    }

    static void split(String label, Spliterator<?> s) {
        show("split " + label, () -> rest(s.trySplit()) + " " + s.estimateSize() + " " + rest(s));
    }

    static void describeMap(String label, Map<Integer, Integer> map) {
        for (int i = 1; i < 4; i++) map.put(i, -i);
        describe(label + " keys", map.keySet().spliterator());
        describe(label + " values", map.values().spliterator());
        describe(label + " entries", map.entrySet().spliterator());
    }

    static void collections() {
        List<Integer> three = List.of(3, 1, 2);
        TreeSet<Integer> reversed = new TreeSet<>(Comparator.reverseOrder());
        reversed.addAll(three);
        List<Collection<Integer>> all = List.of(three, List.of(1), new ArrayList<>(three), new ArrayList<>(three).subList(1, 3),
            new LinkedList<>(three), Arrays.asList(1, 2), new ArrayDeque<>(three), new HashSet<>(three), new LinkedHashSet<>(three),
            new TreeSet<>(three), reversed, Set.of(1), new PriorityQueue<>(three), new Vector<>(three), Collections.emptyList(),
            Collections.emptySet(), Collections.singleton(1), Collections.singletonList(1), Collections.nCopies(2, 7),
            Collections.unmodifiableList(new ArrayList<>(three)), Collections.synchronizedSet(new TreeSet<>(three)),
            new ArrayList<>(three).reversed(), new CopyOnWriteArrayList<>(three), new CopyOnWriteArraySet<>(three),
            new ConcurrentLinkedQueue<>(three), new ConcurrentLinkedDeque<>(three), new ConcurrentSkipListSet<>(three));
        for (int i = 0; i < all.size(); i++) describe("collection " + i, all.get(i).spliterator());
        describeMap("HashMap", new HashMap<>());
        describeMap("LinkedHashMap", new LinkedHashMap<>());
        describeMap("TreeMap", new TreeMap<>());
        describeMap("ConcurrentHashMap", new ConcurrentHashMap<>());
        Iterable<Integer> iterable = three::iterator;
        describe("Iterable", iterable.spliterator());
        for (Collection<Integer> c : List.<Collection<Integer>>of(new ArrayList<>(three), new LinkedList<>(three), new HashSet<>(three),
                new TreeSet<>(three), new LinkedHashSet<>(three))) {
            String name = c.getClass().getSimpleName();
            show("late " + name, () -> { Stream<Integer> s = c.stream(); c.add(4); return s.toList(); });
            show("fail-fast " + name, () -> c.stream().peek(x -> { if (x == 1) c.add(0); }).toList());
            show("fail-fast at the end " + name, () -> c.stream().peek(x -> { if (x == 4) c.remove(1); }).toList());
        }
        List<Integer> shrinking = new ArrayList<>(three), seen = new ArrayList<>();
        show("shrinking", () -> { shrinking.stream().forEach(x -> { seen.add(x); shrinking.remove(x); }); return "done"; });
        show("seen", () -> seen);
        show("parallel", () -> three.parallelStream().isParallel() + " " + three.parallelStream().map(x -> x * 2).toList());
    }

    static void otherSources() {
        describe("chars", "ab".chars().spliterator());
        describe("Latin-1 code points", "aé".codePoints().spliterator());
        describe("code points", "a\uD83D\uDE00\uD83Db".codePoints().spliterator());
        describe("builder chars", new StringBuilder("ab").chars().spliterator());
        show("builder code points", () -> new StringBuilder("a\uD83D\uDE00").codePoints().boxed().toList());
        show("late builder", () -> { StringBuilder b = new StringBuilder("a"); IntStream s = b.chars(); b.append('b'); return s.sum(); });
        describe("lines", "a\r\n\nb\rc\n".lines().spliterator());
        describe("no lines", "".lines().spliterator());
        describe("BitSet", BitSet.valueOf(new long[] {37, 1}).stream().spliterator());
        describe("objects", Arrays.spliterator(new String[] {"a", "b", "c"}, 1, 3));
        describe("ints", Arrays.spliterator(new int[] {1, 2}));
        describe("longs", Arrays.stream(new long[] {1, 2, 3}, 0, 2).spliterator());
        describe("doubles", Arrays.spliterator(new double[] {1, 2}));
        describe("Optional", Optional.of(1).stream().spliterator());
        show("optionals", () -> OptionalInt.of(1).stream().sum() + " " + OptionalLong.of(2).stream().sum() + " " + OptionalDouble.empty().stream().count());
        describe("empty range", IntStream.range(3, 3).spliterator());
        describe("top range", LongStream.rangeClosed(Long.MAX_VALUE - 1, Long.MAX_VALUE).spliterator());
        describe("builder", Stream.builder().add(1).add(2).build().spliterator());
        describe("small builder", IntStream.builder().add(1).build().spliterator());
        show("huge range", () -> LongStream.range(0, Long.MAX_VALUE).skip(5).count() + " " + LongStream.range(Long.MIN_VALUE, Long.MAX_VALUE).findFirst());
        show("backwards", () -> Arrays.stream(new int[2], 2, 1));
        show("before", () -> Arrays.stream(new int[2], -1, 1));
        show("beyond", () -> Arrays.stream(new String[2], 0, 3));
        show("no comparator", () -> List.of(1).spliterator().getComparator());
    }

    static class Countdown extends Spliterators.AbstractSpliterator<String> {
        int left;
        Countdown(int left) { super(left, Spliterator.SIZED | Spliterator.ORDERED); this.left = left; }
        @Override public boolean tryAdvance(Consumer<? super String> action) {
            if (left == 0) return false;
            action.accept("#" + left--);
            return true;
        }
    }

    static class Bare implements Spliterator<Integer> {
        int next;
        public boolean tryAdvance(Consumer<? super Integer> action) { if (next < 3) action.accept(next); return next++ < 3; }
        public Spliterator<Integer> trySplit() { return null; }
        public long estimateSize() { return 3 - next; }
        public int characteristics() { return DISTINCT | NONNULL | IMMUTABLE | CONCURRENT | SUBSIZED; }
    }

    static Spliterator.OfInt ints() {
        return new Spliterators.AbstractIntSpliterator(Long.MAX_VALUE, 0) {
            int next;
            public boolean tryAdvance(IntConsumer action) { if (next < 3) action.accept(next); return next++ < 3; }
        };
    }

    static Spliterator.OfLong longs() {
        return new Spliterators.AbstractLongSpliterator(3, 0) {
            long next;
            public boolean tryAdvance(LongConsumer action) { if (next < 3) action.accept(next); return next++ < 3; }
        };
    }

    static Spliterator.OfDouble doubles() {
        return new Spliterators.AbstractDoubleSpliterator(3, Spliterator.SIZED) {
            double next;
            public boolean tryAdvance(DoubleConsumer action) { if (next < 3) action.accept(next); return next++ < 3; }
        };
    }

    static void custom() {
        describe("Countdown", new Countdown(3));
        describe("Bare", new Bare());
        describe("custom ints", ints());
        describe("custom longs", longs());
        describe("custom doubles", doubles());
        split("Countdown", new Countdown(1030));
        split("ints", ints());
        split("longs", longs());
        split("doubles", doubles());
        split("array", Arrays.spliterator(new int[] {1, 2, 3, 4, 5}));
        split("ArrayList", new ArrayList<>(List.of(1, 2, 3)).spliterator());
        split("LinkedList", new LinkedList<>(List.of(1, 2, 3)).spliterator());
        split("range", IntStream.range(0, 5).spliterator());
        split("long range", LongStream.range(0, 1).spliterator());
        split("concat", Stream.concat(Stream.of(1, 2), Stream.of(3)).spliterator());
        split("mapped", Stream.of(1, 2).map(x -> x).spliterator());
        show("stream", () -> StreamSupport.stream(new Countdown(3), false).toList() + " " + StreamSupport.stream(new Countdown(3), true).count());
        show("same", () -> { Bare bare = new Bare(); return StreamSupport.stream(bare, false).spliterator() == bare; });
        show("supplied", () -> StreamSupport.stream(Bare::new, 0, false).limit(2).toList());
        show("int streams", () -> StreamSupport.intStream(ints(), false).sum() + " " + StreamSupport.intStream(Splitting::ints, 0, false).findFirst());
        show("long streams", () -> StreamSupport.longStream(longs(), false).sum() + " " + StreamSupport.longStream(Splitting::longs, 0, false).findFirst());
        show("double streams", () -> StreamSupport.doubleStream(doubles(), false).sum() + " " + StreamSupport.doubleStream(Splitting::doubles, 0, false).findFirst());
    }

    static void factories() {
        List<String> two = List.of("a", "b");
        describe("empty", Spliterators.emptySpliterator());
        describe("empty int", Spliterators.emptyIntSpliterator());
        describe("empty long", Spliterators.emptyLongSpliterator());
        describe("empty double", Spliterators.emptyDoubleSpliterator());
        describe("array", Spliterators.spliterator(two.toArray(), Spliterator.SORTED));
        describe("slice", Spliterators.spliterator(two.toArray(), 1, 2, 0));
        describe("collection", Spliterators.spliterator(two, Spliterator.CONCURRENT));
        describe("iterator", Spliterators.spliterator(two.iterator(), 2, 0));
        describe("unknown", Spliterators.spliteratorUnknownSize(two.iterator(), Spliterator.SIZED | Spliterator.ORDERED));
        describe("int array", Spliterators.spliterator(new int[] {1}, 0));
        describe("long array", Spliterators.spliterator(new long[] {1}, 0));
        describe("double array", Spliterators.spliterator(new double[] {1}, 0));
        describe("int slice", Spliterators.spliterator(new int[] {1, 2}, 1, 2, 0));
        describe("long slice", Spliterators.spliterator(new long[] {1, 2}, 1, 2, 0));
        describe("double slice", Spliterators.spliterator(new double[] {1, 2}, 1, 2, 0));
        describe("int iterator", Spliterators.spliterator(Spliterators.iterator(ints()), 3, 0));
        describe("long iterator", Spliterators.spliterator(Spliterators.iterator(longs()), 3, 0));
        describe("double iterator", Spliterators.spliterator(Spliterators.iterator(doubles()), 3, 0));
        describe("int unknown", Spliterators.spliteratorUnknownSize(IntStream.of(1).iterator(), 0));
        describe("long unknown", Spliterators.spliteratorUnknownSize(LongStream.of(1).iterator(), 0));
        describe("double unknown", Spliterators.spliteratorUnknownSize(DoubleStream.of(1).iterator(), 0));
        PrimitiveIterator.OfInt handWritten = new PrimitiveIterator.OfInt() {
            int next;
            public boolean hasNext() { return next < 3; }
            public int nextInt() { return next++; }
        };
        for (Iterator<?> iterator : List.<Iterator<?>>of(handWritten, IntStream.of(1, 2).iterator(), LongStream.of(1, 2).iterator(),
                DoubleStream.of(1, 2).iterator(), Spliterators.iterator(new Bare()))) {
            List<Object> seen = new ArrayList<>();
            seen.add(iterator.next());
            iterator.forEachRemaining(seen::add);
            show("iterated", () -> seen + " " + iterator.hasNext());
        }
        show("exhausted", () -> Stream.empty().iterator().next());
        show("remove", () -> { Stream.of(1).iterator().remove(); return "done"; });
    }

    public static void main(String[] args) {
        collections();
        otherSources();
        custom();
        factories();
    }
}

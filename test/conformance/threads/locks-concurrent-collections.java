import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;
import java.util.stream.*;

/** Concurrent collections and atomics, with threads that give way in the middle of their work. */
public class Main {
    static void together(int count, IntConsumer work) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int id = i;
            threads.add(Thread.ofPlatform().start(() -> work.accept(id)));
        }
        for (Thread thread : threads) thread.join();
    }

    static void nap() {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static void computesOnce() throws InterruptedException {
        Map<Integer, String> cache = new ConcurrentHashMap<>();
        AtomicInteger calls = new AtomicInteger();
        together(4, id -> {
            for (int i = 0; i < 20; i++) cache.computeIfAbsent((i + id) % 20 * 16, key -> { calls.incrementAndGet(); nap(); return "v" + key; });
        });
        System.out.println("once " + calls + " " + cache.size() + " " + cache.get(304));

        ConcurrentHashMap<String, Integer> counts = new ConcurrentHashMap<>(Map.of("present", 0));
        Map<String, Integer> plain = counts;
        together(4, id -> {
            for (int i = 0; i < 3; i++) {
                plain.compute("compute", (key, old) -> { nap(); return old == null ? 1 : old + 1; });
                plain.merge("merge", 1, (old, one) -> { nap(); return old + one; });
                counts.computeIfPresent("present", (key, old) -> { nap(); return old + 1; });
                counts.computeIfPresent("absent", (key, old) -> { nap(); return 1; });
                counts.merge("compute", 100, Integer::sum);
            }
        });
        System.out.println(new TreeMap<>(counts));

        Map<String, Integer> guarded = new HashMap<>();
        together(3, id -> {
            synchronized (guarded) {
                guarded.computeIfAbsent("first", key -> { nap(); return 7; });
                guarded.compute("turns", (key, old) -> { nap(); return old == null ? 1 : old + 1; });
            }
        });
        System.out.println(guarded);

        for (Map<String, Integer> map : List.<Map<String, Integer>>of(new Hashtable<>(), new ConcurrentSkipListMap<>(),
                Collections.synchronizedMap(new TreeMap<>()))) {
            Set<Integer> firsts = ConcurrentHashMap.newKeySet();
            together(3, id -> {
                firsts.add(map.computeIfAbsent("first", key -> { nap(); return id; }));
                map.compute("turns", (key, old) -> { nap(); return old == null ? 1 : old + 1; });
                map.merge("turns", 10, (old, ten) -> { nap(); return old + ten; });
                map.computeIfPresent("turns", (key, old) -> { nap(); return old + 100; });
            });
            System.out.println(firsts.size() + " " + map.get("turns"));
        }
        Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);
        for (String name : List.of("x", "y", "x")) recent.computeIfAbsent(name, key -> { nap(); return 1; });
        System.out.println(recent);
        try {
            Map.of("a", 1).computeIfAbsent("a", key -> { nap(); return 2; });
        } catch (UnsupportedOperationException e) {
            System.out.println(e);
        }
    }

    static void writersWaitForAComputation() throws Exception {
        ConcurrentHashMap<String, String> map = new ConcurrentHashMap<>();
        Semaphore begun = new Semaphore(0), seen = new Semaphore(0);
        Thread computer = Thread.ofPlatform().start(() -> {
            try {
                map.computeIfAbsent("k", key -> { begun.release(); seen.acquireUninterruptibly(); throw new ArithmeticException("no"); });
            } catch (ArithmeticException e) {
                map.put("failure", e.getMessage());
            }
            map.putIfAbsent("other", "x");
        });
        begun.acquire();
        System.out.println("meanwhile " + map.get("k"));
        seen.release();
        System.out.println(map.putIfAbsent("k", "put"));
        computer.join();
        computer = Thread.ofPlatform().start(() -> map.compute("k", (key, old) -> { begun.release(); nap(); return old + " computed"; }));
        begun.acquire();
        System.out.println(map.remove("k") + " " + map.size());
        computer.join();
    }

    static void walksWhileOthersWrite(Collection<Integer> shared) throws InterruptedException {
        for (int i = 0; i < 10; i++) shared.add(i);
        List<Integer> byLoop = new ArrayList<>(), byCallback = new ArrayList<>(), byStream = new ArrayList<>();
        together(5, id -> {
            if (id == 0) for (int n : shared) { byLoop.add(n); Thread.yield(); }
            else if (id == 1) shared.forEach(n -> { byCallback.add(n); Thread.yield(); });
            else if (id == 2) shared.stream().forEach(n -> { byStream.add(n); Thread.yield(); });
            else for (int i = 0; i < 40; i++) {
                shared.add(id * 100 + i);
                Thread.yield();
                if (i % 2 == 0) shared.remove(id * 100 + i);
            }
        });
        System.out.print(shared.getClass().getSimpleName() + " " + shared.size());
        for (List<Integer> seen : List.of(byLoop, byCallback, byStream)) System.out.print(" " + seen.stream().filter(n -> n < 10).sorted().toList());
        System.out.println();
    }

    static void drains() throws InterruptedException {
        ConcurrentSkipListMap<Integer, Integer> map = new ConcurrentSkipListMap<>();
        together(3, id -> { for (int i = 0; i < 30; i++) map.merge(i, 1, (a, b) -> { Thread.yield(); return a + b; }); });
        LongAdder sum = new LongAdder();
        together(3, id -> { for (Map.Entry<Integer, Integer> e; (e = map.pollFirstEntry()) != null; Thread.yield()) sum.add(e.getKey() * e.getValue()); });
        System.out.println("drained " + sum + " " + map);
    }

    static class Counter {
        static final AtomicIntegerFieldUpdater<Counter> HITS = AtomicIntegerFieldUpdater.newUpdater(Counter.class, "hits");
        static final AtomicLongFieldUpdater<Counter> TOTAL = AtomicLongFieldUpdater.newUpdater(Counter.class, "total");
        static final AtomicReferenceFieldUpdater<Counter, String> OWNER = AtomicReferenceFieldUpdater.newUpdater(Counter.class, String.class, "owner");
        private volatile int hits;
        private volatile long total = 5;
        private volatile String owner;
        static volatile int shared;
        int plain;

        int hits() { return hits; }
    }

    static void attempt(Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void atomics() throws InterruptedException {
        Counter counter = new Counter();
        AtomicInteger updated = new AtomicInteger(), winners = new AtomicInteger(), inRange = new AtomicInteger();
        LongAccumulator sum = new LongAccumulator((a, b) -> { Thread.yield(); return a + b; }, 0);
        DoubleAdder halves = new DoubleAdder();
        together(3, id -> {
            if (Counter.OWNER.compareAndSet(counter, null, "taken")) winners.incrementAndGet();
            for (int i = 0; i < 10; i++) {
                int seen;
                do { seen = counter.hits(); Thread.yield(); } while (!Counter.HITS.compareAndSet(counter, seen, seen + 1));
                Counter.TOTAL.addAndGet(counter, i);
                updated.updateAndGet(n -> { Thread.yield(); return n + 1; });
                sum.accumulate(i);
                halves.add(0.5);
                if (ThreadLocalRandom.current().nextInt(5, 7) / 2 >= 2) inRange.incrementAndGet();
            }
        });
        System.out.println(counter.hits + " " + counter.total + " " + counter.owner + " " + winners + " " + updated + " " + sum + " " + halves + " " + inRange);
        System.out.println(Counter.HITS.getAndSet(counter, Integer.MAX_VALUE) + " " + Counter.HITS.incrementAndGet(counter) + " "
            + Counter.TOTAL.getAndDecrement(counter) + " " + Counter.TOTAL.accumulateAndGet(counter, 2, (a, b) -> a * b) + " "
            + Counter.OWNER.updateAndGet(counter, s -> s + "!") + " " + Counter.OWNER.getAndSet(counter, null) + " " + counter.owner);
        attempt(() -> Counter.HITS.get(null));
        attempt(() -> AtomicIntegerFieldUpdater.newUpdater(Counter.class, "missing"));
        attempt(() -> AtomicIntegerFieldUpdater.newUpdater(Counter.class, "plain"));
        attempt(() -> AtomicIntegerFieldUpdater.newUpdater(Counter.class, "total"));
        attempt(() -> AtomicIntegerFieldUpdater.newUpdater(Counter.class, "shared"));
        attempt(() -> AtomicLongFieldUpdater.newUpdater(Counter.class, "hits"));
        attempt(() -> AtomicReferenceFieldUpdater.newUpdater(Counter.class, Object.class, "owner"));
        attempt(() -> AtomicReferenceFieldUpdater.newUpdater(Counter.class, int.class, "hits"));
    }

    public static void main(String[] args) throws Exception {
        computesOnce();
        writersWaitForAComputation();
        walksWhileOthersWrite(ConcurrentHashMap.newKeySet());
        walksWhileOthersWrite(new CopyOnWriteArrayList<>());
        walksWhileOthersWrite(new CopyOnWriteArraySet<>());
        walksWhileOthersWrite(new ConcurrentSkipListSet<>());
        walksWhileOthersWrite(new ConcurrentLinkedQueue<>());
        walksWhileOthersWrite(new ConcurrentLinkedDeque<>());
        walksWhileOthersWrite(new LinkedBlockingQueue<>());
        drains();
        atomics();
    }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** What the random operations of differential/collections leave out of java.util.concurrent. */
public class Main {
    interface Action {
        Object run() throws Exception;
    }

    interface Step {
        void run() throws Exception;
    }

    static void show(String label, Action action) {
        try {
            System.out.println(label + ": " + action.run());
        } catch (NullPointerException e) {
            System.out.println(label + ": NullPointerException");
        } catch (Exception e) {
            System.out.println(label + ": " + e);
        }
    }

    static void attempt(String label, Step step) {
        show(label, () -> { step.run(); return "done"; });
    }

    static final long ALONE = Long.MAX_VALUE;

    static String state(Object lock) {
        return lock.toString().substring(lock.toString().indexOf('['));
    }

    static void bulk() throws Exception {
        var map = new ConcurrentHashMap<>(new TreeMap<>(Map.of("a", 1, "bb", 2, "ccc", 3)));
        List<Object> seen = new ArrayList<>();
        map.forEachKey(ALONE, x -> seen.add(x));
        map.forEachKey(ALONE, x -> x.length() == 2 ? null : x, x -> seen.add(x));
        show("bulk map.searchKeys", () -> map.searchKeys(ALONE, x -> x.length() > 1 ? x : null));
        show("bulk map.reduceKeys", () -> map.reduceKeys(ALONE, (x, y) -> y));
        show("bulk map.reduceKeys", () -> map.reduceKeys(ALONE, x -> "" + x, String::concat));
        show("bulk map.reduceKeysToInt", () -> map.reduceKeysToInt(ALONE, x -> x.length(), 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceKeysToLong", () -> map.reduceKeysToLong(ALONE, x -> x.length(), 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceKeysToDouble", () -> map.reduceKeysToDouble(ALONE, x -> x.length(), 1, (x, y) -> x * 10 + y));
        map.forEachValue(ALONE, x -> seen.add(x));
        map.forEachValue(ALONE, x -> x == 2 ? null : x, x -> seen.add(x));
        show("bulk map.searchValues", () -> map.searchValues(ALONE, x -> x > 1 ? x : null));
        show("bulk map.reduceValues", () -> map.reduceValues(ALONE, (x, y) -> y));
        show("bulk map.reduceValues", () -> map.reduceValues(ALONE, x -> "" + x, String::concat));
        show("bulk map.reduceValuesToInt", () -> map.reduceValuesToInt(ALONE, x -> x, 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceValuesToLong", () -> map.reduceValuesToLong(ALONE, x -> x, 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceValuesToDouble", () -> map.reduceValuesToDouble(ALONE, x -> x, 1, (x, y) -> x * 10 + y));
        map.forEachEntry(ALONE, x -> seen.add(x));
        map.forEachEntry(ALONE, x -> x.getValue() == 2 ? null : x, x -> seen.add(x));
        show("bulk map.searchEntries", () -> map.searchEntries(ALONE, x -> x.getValue() > 1 ? x : null));
        show("bulk map.reduceEntries", () -> map.reduceEntries(ALONE, (x, y) -> y));
        show("bulk map.reduceEntries", () -> map.reduceEntries(ALONE, x -> "" + x, String::concat));
        show("bulk map.reduceEntriesToInt", () -> map.reduceEntriesToInt(ALONE, x -> x.getValue(), 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceEntriesToLong", () -> map.reduceEntriesToLong(ALONE, x -> x.getValue(), 1, (x, y) -> x * 10 + y));
        show("bulk map.reduceEntriesToDouble", () -> map.reduceEntriesToDouble(ALONE, x -> x.getValue(), 1, (x, y) -> x * 10 + y));
        map.forEach(ALONE, (k, v) -> seen.add(k + v));
        map.forEach(ALONE, (k, v) -> v == 1 ? null : k, seen::add);
        show("bulk seen", () -> seen);
        show("bulk map.search", () -> map.search(ALONE, (k, v) -> null));
        show("bulk map.reduce", () -> map.reduce(ALONE, (k, v) -> k + v, String::concat));
        show("bulk map.reduceToInt", () -> map.reduceToInt(ALONE, (k, v) -> v, 0, Integer::sum));
        show("bulk map.reduceToLong", () -> map.reduceToLong(ALONE, (k, v) -> v, 0, Long::sum));
        show("bulk map.reduceToDouble", () -> map.reduceToDouble(ALONE, (k, v) -> v, 0, Double::sum));
        show("bulk map.reduceKeys", () -> map.reduceKeys(ALONE, null));
        show("bulk map.keySet", () -> map.keySet().getMap() == map);
        show("bulk map.keySet", () -> map.keySet(4).getMappedValue());
        show("bulk new ConcurrentHashMap<>", () -> new ConcurrentHashMap<>(-1));
        show("bulk new ConcurrentHashMap<>", () -> new ConcurrentHashMap<>(1, 0f));
    }

    static void growth() throws Exception {
        var map = new ConcurrentHashMap<Integer, Integer>();
        for (int i = 0; i < 10; i++) map.put(i * 7, i);
        List<Integer> seen = new ArrayList<>();
        for (int key : map.keySet()) if (seen.add(key) && key < 150) map.put(key + 37, 0);
        show("growth seen", () -> seen);
        show("growth map", () -> map);
        var chained = new ConcurrentHashMap<Integer, Integer>();
        for (int i = 0; i < 10; i++) chained.put(i * 16, i);
        show("growth chained", () -> chained);
        var words = new ConcurrentHashMap<String, Integer>();
        for (int i = 0; i < 300; i++) words.merge("w" + i * i % 211, 1, Integer::sum);
        show("growth words", () -> words);
    }

    static void recursion() throws Exception {
        var map = new ConcurrentHashMap<Integer, Integer>();
        show("recursion map.computeIfAbsent", () -> map.computeIfAbsent(1, k -> map.put(17, 0)));
        show("recursion map.computeIfAbsent", () -> map.computeIfAbsent(1, k -> map.computeIfAbsent(2, j -> 5)));
        show("recursion map.computeIfAbsent", () -> map.computeIfAbsent(17, k -> map.computeIfAbsent(33, j -> 5)));
        show("recursion map", () -> map);
    }

    static void copies() throws Exception {
        var map = new ConcurrentHashMap<>(Map.of(1, 2));
        for (Collection<?> each : List.of(map.keySet(), map.values(), map.entrySet(), new ConcurrentLinkedQueue<>(map.keySet()), new ConcurrentLinkedDeque<>(map.keySet()),
                new ConcurrentSkipListSet<>(map.keySet()), new CopyOnWriteArrayList<>(map.keySet()), new CopyOnWriteArraySet<>(map.keySet()), new PriorityQueue<>(map.keySet()), new Vector<>(map.keySet()))) {
            show("copies spliterator", () -> each.spliterator().characteristics() + " " + each.stream().toList());
        }
        var sorted = new TreeMap<String, Integer>(Comparator.reverseOrder());
        sorted.putAll(Map.of("a", 1, "b", 2));
        show("copies new ConcurrentSkipListMap<>", () -> new ConcurrentSkipListMap<>(sorted).clone());
        show("copies new ConcurrentSkipListMap<>", () -> new ConcurrentSkipListMap<>((Map<String, Integer>) sorted));
        show("copies new ConcurrentSkipListSet<>", () -> new ConcurrentSkipListSet<>(sorted.navigableKeySet()).clone());
        show("copies new ConcurrentSkipListSet<>", () -> new ConcurrentSkipListSet<>(sorted.keySet()));
        show("copies new CopyOnWriteArrayList<>", () -> new CopyOnWriteArrayList<>(new String[] {"a", null}));
        show("copies new ConcurrentLinkedQueue<>", () -> new ConcurrentLinkedQueue<>(Arrays.asList(1, null)));
    }

    static void units() throws Exception {
        for (TimeUnit unit : TimeUnit.values()) {
        show("units unit + ' ' + unit.toNanos", () -> unit + " " + unit.toNanos(1L << 40) + " " + unit.toMicros(-1999) + " " + unit.toMillis(1999) + " " + unit.toSeconds(Long.MIN_VALUE) + " " + unit.toMinutes(90) + " " + unit.toHours(90) + " " + unit.toDays(90) + " " + unit.convert(36, TimeUnit.HOURS));
        }
        show("units TimeUnit.valueOf", () -> TimeUnit.valueOf("DAYS"));
        show("units TimeUnit.valueOf", () -> TimeUnit.valueOf("WEEKS"));
        attempt("units TimeUnit.MICROSECONDS.sleep", () -> TimeUnit.MICROSECONDS.sleep(1500));
        attempt("units TimeUnit.DAYS.sleep", () -> TimeUnit.DAYS.sleep(-1));
        attempt("units TimeUnit.MILLISECONDS.timedWait", () -> TimeUnit.MILLISECONDS.timedWait(new Object(), 1));
        show("units chrono", () -> TimeUnit.of(java.time.temporal.ChronoUnit.HOURS) + " " + TimeUnit.MICROSECONDS.toChronoUnit());
        show("units chrono", () -> TimeUnit.of(java.time.temporal.ChronoUnit.MONTHS));
        show("units duration", () -> TimeUnit.SECONDS.convert(java.time.Duration.ofMillis(-1500)) + " " + TimeUnit.NANOSECONDS.convert(java.time.Duration.ofDays(999999)));
        Callable<String> task = () -> "called";
        show("units task.call", () -> task.call());
        show("units new ExecutionException", () -> new ExecutionException(new TimeoutException("late")));
        show("units new CompletionException", () -> new CompletionException("outer", new CancellationException()).getCause());
        show("units new RejectedExecutionException", () -> new RejectedExecutionException("full"));
        show("units new BrokenBarrierException", () -> new BrokenBarrierException());
    }

    static void exclusive() throws Exception {
        var lock = new ReentrantLock(true);
        Condition ready = lock.newCondition();
        attempt("exclusive lock.unlock", () -> lock.unlock());
        attempt("exclusive ready.signal", () -> ready.signal());
        attempt("exclusive ready.await", () -> ready.await());
        show("exclusive lock.hasWaiters", () -> lock.hasWaiters(ready));
        show("exclusive state", () -> state(lock));
        lock.lock();
        lock.lockInterruptibly();
        show("exclusive lock.tryLock", () -> lock.tryLock());
        show("exclusive lock.tryLock", () -> lock.tryLock(1, TimeUnit.DAYS));
        show("exclusive lock.getHoldCount", () -> lock.getHoldCount());
        show("exclusive lock.isLocked", () -> lock.isLocked());
        show("exclusive lock.isHeldByCurrentThread", () -> lock.isHeldByCurrentThread());
        show("exclusive lock.isFair", () -> lock.isFair());
        show("exclusive state", () -> state(lock));
        show("exclusive lock.getQueueLength", () -> lock.getQueueLength());
        show("exclusive lock.hasQueuedThreads", () -> lock.hasQueuedThreads());
        show("exclusive lock.hasQueuedThread", () -> lock.hasQueuedThread(Thread.currentThread()));
        show("exclusive lock.hasWaiters", () -> lock.hasWaiters(ready));
        show("exclusive lock.getWaitQueueLength", () -> lock.getWaitQueueLength(ready));
        show("exclusive lock.hasWaiters", () -> lock.hasWaiters(new ReentrantLock().newCondition()));
        show("exclusive lock.hasWaiters", () -> lock.hasWaiters(null));
        attempt("exclusive ready.signalAll", () -> ready.signalAll());
        show("exclusive ready.await", () -> ready.await(2, TimeUnit.MILLISECONDS));
        show("exclusive ready.awaitNanos", () -> ready.awaitNanos(1000) <= 0);
        Thread.currentThread().interrupt();
        attempt("exclusive ready.await", () -> ready.await());
        Thread.currentThread().interrupt();
        attempt("exclusive lock.lockInterruptibly", () -> lock.lockInterruptibly());
        attempt("exclusive lock.unlock", () -> lock.unlock());
        show("exclusive lock.getHoldCount", () -> lock.getHoldCount());
    }

    static void shared() throws Exception {
        var lock = new ReentrantReadWriteLock();
        ReadWriteLock pair = lock;
        Lock read = pair.readLock();
        var write = lock.writeLock();
        attempt("shared read.unlock", () -> read.unlock());
        attempt("shared write.unlock", () -> write.unlock());
        show("shared read.newCondition", () -> read.newCondition());
        read.lock();
        read.lockInterruptibly();
        show("shared write.tryLock", () -> write.tryLock());
        show("shared write.tryLock", () -> write.tryLock(1, TimeUnit.MILLISECONDS));
        show("shared lock.getReadLockCount", () -> lock.getReadLockCount());
        show("shared lock.getReadHoldCount", () -> lock.getReadHoldCount());
        show("shared state", () -> state(read));
        read.unlock();
        read.unlock();
        write.lock();
        write.lockInterruptibly();
        show("shared read.tryLock", () -> read.tryLock());
        show("shared read.tryLock", () -> read.tryLock(0, TimeUnit.DAYS));
        show("shared write.tryLock", () -> write.tryLock(0, TimeUnit.DAYS));
        show("shared write.getHoldCount", () -> write.getHoldCount());
        show("shared write.isHeldByCurrentThread", () -> write.isHeldByCurrentThread());
        show("shared lock.getWriteHoldCount", () -> lock.getWriteHoldCount());
        show("shared lock.isWriteLocked", () -> lock.isWriteLocked());
        show("shared lock.isWriteLockedByCurrentThread", () -> lock.isWriteLockedByCurrentThread());
        attempt("shared write.newCondition", () -> write.newCondition().signal());
        show("shared state", () -> state(lock));
        show("shared state", () -> state(write));
    }

    public static void main(String[] args) throws Exception {
        bulk();
        growth();
        recursion();
        copies();
        units();
        exclusive();
        shared();
    }
}

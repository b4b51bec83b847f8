import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** What queues, locks and synchronizers do for one thread: bad arguments, pending interrupts, timeouts, text. */
public class Main {
    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    interface Query { Object get() throws Exception; }
    interface Action { void run() throws Exception; }

    static String text(Object value) {
        return String.valueOf(value).replaceAll("@[0-9a-f]+", "");
    }

    static void show(String label, Query query) {
        try {
            System.out.println(label + ": " + text(query.get()));
        } catch (NullPointerException | ClassCastException e) {
            System.out.println(label + ": " + e.getClass().getSimpleName());
        } catch (Exception | Error e) {
            System.out.println(label + ": " + text(e));
        }
    }

    static void act(String label, Action action) {
        show(label, () -> { action.run(); return "done"; });
    }

    static void interrupted(String label, Action action) {
        Thread.currentThread().interrupt();
        act("interrupted " + label, action);
        System.out.println("  still " + Thread.interrupted());
    }

    static void queue(BlockingQueue<String> queue) {
        System.out.println("== " + queue.getClass().getSimpleName());
        interrupted("empty take", () -> queue.take());
        interrupted("empty poll", () -> queue.poll(0, MS));
        show("poll", () -> queue.poll(1, MS));
        act("put null", () -> queue.put(null));
        interrupted("put", () -> queue.put("p"));
        interrupted("offer", () -> queue.offer("o", 0, MS));
        for (String element : List.of("c", "a", "d", "b")) show("add", () -> queue.add(element));
        show("offer", () -> queue.offer("e", 1, MS));
        interrupted("take", () -> queue.take());
        show("state", () -> queue + " " + queue.peek() + " " + queue.remainingCapacity() + " " + queue.contains(null)
            + " " + queue.remove(null) + " " + queue.remove("a") + " " + queue.spliterator().characteristics());
        show("drain self", () -> queue.drainTo(queue));
        show("drain refused", () -> queue.drainTo(List.of()));
        List<String> drained = new ArrayList<>();
        show("drain", () -> queue.drainTo(drained, 1) + " " + queue.drainTo(drained, -1) + " " + drained);
        show("removeIf", () -> queue.removeIf(element -> element.equals("d")) + " " + queue.stream().toList());
        queue.clear();
        show("element", () -> queue.element());
    }

    static void deque() {
        BlockingDeque<Integer> deque = new LinkedBlockingDeque<>(4);
        act("fill", () -> { deque.putFirst(1); deque.putLast(2); deque.push(2); deque.offerLast(3, 1, MS); });
        act("addFirst", () -> deque.addFirst(9));
        show("views", () -> deque + " " + deque.reversed() + " " + deque.descendingIterator().next());
        show("remove", () -> deque.removeLastOccurrence(2) + " " + deque.removeFirstOccurrence(null) + " " + deque);
        show("ends", () -> deque.takeLast() + " " + deque.pollFirst(1, MS) + " " + deque.pop() + " " + deque.pollLast(1, MS));
        show("getLast", () -> deque.getLast());
        show("null among them", () -> deque.addAll(Arrays.asList(1, null)));
        show("too many", () -> deque.addAll(List.of(1, 2, 3, 4, 5)));
        show("after", () -> deque);
    }

    static void heaps() {
        TreeSet<Integer> descending = new TreeSet<>(Comparator.reverseOrder());
        descending.addAll(List.of(3, 9, 4, 1));
        PriorityBlockingQueue<Integer> queue = new PriorityBlockingQueue<>(descending);
        show("copies", () -> queue + " " + new PriorityBlockingQueue<>(queue) + " "
            + new PriorityBlockingQueue<>(new PriorityQueue<>(descending)));
        for (Iterator<Integer> each = queue.iterator(); each.hasNext(); ) if (each.next() > 3) each.remove(); else queue.add(7);
        show("walked", () -> queue);
        show("capacity", () -> new PriorityBlockingQueue<Integer>(0));
        show("incomparable", () -> new PriorityBlockingQueue<Object>().add(new Object()));
    }

    static void locks() {
        ReentrantLock lock = new ReentrantLock(true);
        Condition condition = lock.newCondition();
        act("unlock", () -> lock.unlock());
        act("await", () -> condition.await());
        interrupted("await", () -> condition.await());
        interrupted("lock", () -> lock.lock());
        interrupted("tryLock", () -> lock.tryLock(1, MS));
        show("timeouts", () -> condition.await(1, MS) + " " + condition.await(0, MS) + " " + (condition.awaitNanos(10) <= 0)
            + " " + condition.awaitUntil(new Date(0)) + " " + lock);
        show("foreign", () -> lock.hasWaiters(new ReentrantLock().newCondition()));
        ReentrantReadWriteLock both = new ReentrantReadWriteLock();
        act("read unlock", () -> both.readLock().unlock());
        both.writeLock().lock();
        both.readLock().lock();
        show("await with both", () -> both.writeLock().newCondition().await(1, MS) + " " + both + both.writeLock());
        both.writeLock().unlock();
        show("upgrade", () -> both.writeLock().tryLock(1, MS) + " " + both.readLock() + both.getReadHoldCount());
        LockSupport.unpark(Thread.currentThread());
        LockSupport.unpark(null);
        LockSupport.park();
        LockSupport.parkNanos(lock, 1000);
        LockSupport.parkUntil(0);
        interrupted("park", () -> LockSupport.park(lock));
    }

    static void stamps() {
        StampedLock lock = new StampedLock();
        long seen = lock.tryOptimisticRead(), first = lock.readLock(), second = lock.tryReadLock();
        show("reading", () -> seen + " " + first + " " + second + " " + lock + lock.tryWriteLock(1, MS) + lock.tryConvertToWriteLock(first));
        lock.unlock(second);
        long write = lock.tryConvertToWriteLock(first);
        show("writing", () -> write + " " + lock + lock.validate(seen) + lock.validate(write) + lock.tryOptimisticRead());
        act("stale", () -> lock.unlockRead(first));
        long read = lock.tryConvertToReadLock(write), optimistic = lock.tryConvertToOptimisticRead(read);
        show("down", () -> read + " " + optimistic + " " + lock + lock.tryUnlockRead() + lock.validate(0));
        show("round", () -> lock.tryConvertToOptimisticRead(lock.tryConvertToWriteLock(optimistic)));
        for (long stamp : new long[] {0, seen, first, write})
            show("kind", () -> StampedLock.isLockStamp(stamp) + " " + StampedLock.isReadLockStamp(stamp) + " "
                + StampedLock.isWriteLockStamp(stamp) + " " + StampedLock.isOptimisticReadStamp(stamp));
        lock.asWriteLock().lock();
        show("views", () -> lock.asReadWriteLock().readLock().tryLock(1, MS) + " " + lock.isWriteLocked());
        act("view unlock", () -> lock.asReadLock().unlock());
        show("condition", () -> lock.asWriteLock().newCondition());
    }

    static void synchronizers() {
        show("latch", () -> new CountDownLatch(-1));
        show("latch", () -> new CountDownLatch(2) + " " + new CountDownLatch(1).await(1, MS));
        interrupted("open latch", () -> new CountDownLatch(0).await());
        Semaphore permits = new Semaphore(-2);
        show("permits", () -> permits.tryAcquire(0) + " " + permits.drainPermits() + " " + permits + permits.tryAcquire(1, 1, MS));
        act("negative", () -> permits.acquire(-1));
        act("overflow", () -> { permits.release(Integer.MAX_VALUE); permits.release(); });
        CyclicBarrier barrier = new CyclicBarrier(2);
        show("barrier", () -> barrier.await(1, MS));
        show("barrier", () -> barrier.isBroken() + " " + barrier.getNumberWaiting());
        show("barrier", () -> barrier.await());
        barrier.reset();
        interrupted("barrier", () -> barrier.await());
        show("exchange", () -> new Exchanger<String>().exchange("x", 1, MS));
        Phaser root = new Phaser(), left = new Phaser(root, 2), right = new Phaser(root);
        show("phaser", () -> right.arrive());
        show("tree", () -> right.register() + " " + left.arrive() + left.arrive() + root + left + right);
        show("extra", () -> left.arrive());
        show("timeout", () -> left.awaitAdvanceInterruptibly(0, 1, MS));
        show("advance", () -> right.arriveAndAwaitAdvance() + " " + root + left + left.awaitAdvance(0));
        show("leave", () -> right.arriveAndDeregister() + " " + root + left.arriveAndDeregister() + left.arriveAndDeregister() + root + left);
        show("ended", () -> left.register() + " " + left.arriveAndAwaitAdvance() + " " + root.awaitAdvance(-3));
        show("many", () -> new Phaser(65535).register());
        show("many", () -> new Phaser(65536));
        Phaser once = new Phaser(1) {
            @Override protected boolean onAdvance(int phase, int parties) { return true; }
        };
        show("last", () -> once.arriveAndAwaitAdvance() + " " + once.getPhase() + " " + once.getArrivedParties());
    }

    public static void main(String[] args) {
        queue(new ArrayBlockingQueue<>(3));
        queue(new LinkedBlockingQueue<>(3));
        queue(new LinkedBlockingDeque<>(3));
        queue(new LinkedTransferQueue<>());
        queue(new PriorityBlockingQueue<>());
        queue(new SynchronousQueue<>());
        deque();
        heaps();
        locks();
        stamps();
        synchronizers();
    }
}

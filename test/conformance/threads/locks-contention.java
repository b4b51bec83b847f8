import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Locks and conditions under contention. */
public class Main {
    interface Work { void run() throws Exception; }

    static Thread start(String name, Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (Exception e) {
                log.add(name + " " + e);
            }
        }, name);
        thread.start();
        threads.add(thread);
        return thread;
    }

    static Thread waiting(String name, Work work) throws InterruptedException {
        Thread thread = start(name, work);
        while (thread.getState() != Thread.State.WAITING) Thread.sleep(1);
        return thread;
    }

    static final List<Thread> threads = new ArrayList<>();
    static final List<String> log = new CopyOnWriteArrayList<>();

    static void finish(boolean isOrdered) throws InterruptedException {
        for (Thread thread : threads) thread.join();
        System.out.println(isOrdered ? log : log.stream().sorted().toList());
        threads.clear();
        log.clear();
    }

    static class OpenLock extends ReentrantLock {
        OpenLock() { super(true); }

        String describe() {
            return getOwner().getName() + " before " + getQueuedThreads().stream().map(Thread::getName).toList();
        }
    }

    static void inOrder() throws Exception {
        OpenLock lock = new OpenLock();
        lock.lock();
        for (String name : List.of("a", "b", "c")) waiting(name, () -> {
            lock.lockInterruptibly();
            Thread.sleep(1);
            log.add(name);
            lock.unlock();
        });
        System.out.println(lock.describe() + " " + lock.hasQueuedThread(threads.get(1)));
        threads.get(1).interrupt();
        threads.get(1).join();
        start("late", () -> log.add(lock.tryLock(2, TimeUnit.MILLISECONDS) + " " + lock.getHoldCount())).join();
        start("thief", () -> lock.unlock()).join();
        waiting("deaf", () -> {
            lock.lock();
            log.add("deaf " + Thread.interrupted());
            lock.unlock();
        }).interrupt();
        lock.unlock();
        finish(true);
    }

    static void conditions() throws Exception {
        ReentrantLock lock = new ReentrantLock(true);
        Condition ready = lock.newCondition();
        for (String name : List.of("a", "b", "c")) waiting(name, () -> {
            lock.lock();
            lock.lock();
            try {
                ready.await();
            } finally {
                log.add(name + " holds " + lock.getHoldCount() + " " + Thread.interrupted());
                lock.unlock();
                lock.unlock();
            }
        });
        threads.get(1).interrupt();
        threads.get(1).join();
        lock.lock();
        System.out.println(lock.getWaitQueueLength(ready) + " " + lock.getQueueLength());
        ready.signalAll();
        System.out.println(lock.hasWaiters(ready) + " " + lock.getQueueLength());
        threads.get(2).interrupt();
        lock.unlock();
        lock.lock();
        log.add("main");
        start("signaller", () -> { lock.lock(); ready.signal(); lock.unlock(); });
        log.add("in time " + (ready.awaitNanos(Long.MAX_VALUE) > 0));
        lock.unlock();
        finish(true);
    }

    static void readersAndWriters() throws Exception {
        ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
        CountDownLatch together = new CountDownLatch(2);
        lock.readLock().lock();
        waiting("writer", () -> { lock.writeLock().lock(); log.add("writer"); lock.writeLock().unlock(); });
        for (int i = 0; i < 2; i++) waiting("reader", () -> {
            lock.readLock().lock();
            together.countDown();
            together.await();
            log.add("reader " + lock.getReadHoldCount());
            lock.readLock().unlock();
        });
        lock.readLock().lock();
        start("barger", () -> { log.add("barged " + lock.readLock().tryLock()); lock.readLock().unlock(); }).join();
        System.out.println(lock.getReadLockCount() + " " + lock.getQueueLength());
        lock.readLock().unlock();
        lock.readLock().unlock();
        finish(true);
        lock.readLock().lock();
        Thread writer = waiting("writer", () -> lock.writeLock().lockInterruptibly());
        waiting("reader", () -> { lock.readLock().lock(); log.add("behind a writer that left"); });
        writer.interrupt();
        finish(false);
    }

    static void stamps() throws Exception {
        StampedLock lock = new StampedLock();
        long seen = lock.tryOptimisticRead(), stamp = lock.writeLock();
        waiting("reader", () -> { long read = lock.readLock(); log.add("read"); lock.unlockRead(read); });
        stamp = lock.tryConvertToReadLock(stamp);
        threads.get(0).join();
        waiting("writer", () -> { long write = lock.writeLock(); log.add("wrote"); lock.unlock(write); });
        log.add("valid " + lock.validate(seen));
        lock.unlock(stamp);
        finish(true);
    }

    static volatile boolean isReleased;

    static void parking() throws Exception {
        Thread parked = waiting("parked", () -> { while (!isReleased) LockSupport.park("the gate"); });
        log.add("at " + LockSupport.getBlocker(parked));
        isReleased = true;
        LockSupport.unpark(parked);
        parked.join();
        log.add("at " + LockSupport.getBlocker(parked));
        finish(true);
    }

    public static void main(String[] args) throws Exception {
        inOrder();
        conditions();
        readersAndWriters();
        stamps();
        parking();
    }
}

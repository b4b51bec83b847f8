import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Synchronizers that a program builds on AbstractQueuedSynchronizer. */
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

    static class Mutex extends AbstractQueuedSynchronizer {
        private final boolean isFair;

        Mutex(boolean isFair) { this.isFair = isFair; }

        @Override protected boolean tryAcquire(int holds) {
            if (isFair && hasQueuedPredecessors() || !compareAndSetState(0, holds)) return false;
            setExclusiveOwnerThread(Thread.currentThread());
            return true;
        }

        @Override protected boolean tryRelease(int holds) {
            if (!isHeldExclusively()) throw new IllegalMonitorStateException("not mine");
            setExclusiveOwnerThread(null);
            setState(0);
            return true;
        }

        @Override protected boolean isHeldExclusively() { return getExclusiveOwnerThread() == Thread.currentThread(); }

        ConditionObject newCondition() { return new ConditionObject(); }
    }

    static class Gate extends AbstractQueuedSynchronizer {
        @Override protected int tryAcquireShared(int ignored) { return getState() == 1 ? 1 : -1; }

        @Override protected boolean tryReleaseShared(int ignored) {
            setState(1);
            return true;
        }
    }

    static String state(Object synchronizer) {
        return synchronizer.toString().replaceAll(".*\\[", "[");
    }

    static void fairMutex() throws Exception {
        Mutex mutex = new Mutex(true);
        AbstractQueuedSynchronizer.ConditionObject ready = mutex.newCondition();
        waiting("sleeper", () -> { mutex.acquire(7); ready.await(); log.add("woke with " + state(mutex)); mutex.release(7); });
        mutex.acquire(1);
        for (String name : List.of("a", "b")) waiting(name, () -> { mutex.acquireInterruptibly(1); log.add(name); mutex.release(1); });
        System.out.println(mutex.getFirstQueuedThread().getName() + " " + mutex.getWaitQueueLength(ready) + " " + mutex.owns(ready));
        ready.signal();
        System.out.println(mutex.getExclusiveQueuedThreads().stream().map(Thread::getName).toList() + state(mutex));
        threads.get(1).interrupt();
        threads.get(1).join();
        start("hasty", () -> log.add("in time " + mutex.tryAcquireNanos(1, 1_000_000))).join();
        start("thief", () -> mutex.release(1)).join();
        start("sharer", () -> mutex.acquireShared(1)).join();
        mutex.release(1);
        finish(true);
    }

    static int total;

    static void counting() throws Exception {
        Mutex mutex = new Mutex(false);
        for (int i = 0; i < 4; i++) start("counter", () -> {
            for (int n = 0; n < 50; n++) {
                mutex.acquire(1);
                int seen = total;
                Thread.yield();
                total = seen + 1;
                mutex.release(1);
            }
        });
        finish(true);
        System.out.println(total + state(mutex));
    }

    static void gate() throws Exception {
        Gate gate = new Gate();
        for (String name : List.of("a", "b", "c")) waiting(name, () -> { gate.acquireSharedInterruptibly(1); log.add(name); });
        System.out.println(gate.getSharedQueuedThreads().size() + " " + gate.hasContended() + " " + gate.isQueued(threads.get(2)));
        gate.releaseShared(1);
        finish(false);
    }

    public static void main(String[] args) throws Exception {
        fairMutex();
        counting();
        gate();
    }
}

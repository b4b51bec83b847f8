import java.util.*;
import java.util.concurrent.*;

/** Semaphores, barriers, phasers and exchangers between threads. */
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

    static void permits(boolean isFair) throws Exception {
        Semaphore permits = new Semaphore(1, isFair);
        Thread greedy = waiting("greedy", () -> permits.acquire(3));
        log.add("passed " + permits.tryAcquire(1, TimeUnit.MILLISECONDS));
        permits.drainPermits();
        waiting("modest", () -> { permits.acquireUninterruptibly(2); log.add("modest"); });
        permits.release(2);
        log.add("queued " + permits.getQueueLength());
        greedy.interrupt();
        finish(false);
    }

    static void rounds() throws Exception {
        int[] cells = new int[3];
        CyclicBarrier barrier = new CyclicBarrier(3, () -> {
            try {
                Thread.sleep(2);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            log.add(Arrays.toString(cells));
        });
        for (int i = 0; i < 3; i++) {
            int id = i;
            start("worker", () -> { for (int round = 0; round < 3; round++) { cells[id] += id; barrier.await(); } });
        }
        finish(true);
    }

    static void breakages() throws Exception {
        CyclicBarrier barrier = new CyclicBarrier(3);
        for (String name : List.of("a", "b")) waiting(name, () -> log.add(name + barrier.await()));
        log.add(barrier.getNumberWaiting() + " waited for " + barrier.await());
        finish(false);
        for (String name : List.of("a", "b")) waiting(name, () -> barrier.await());
        threads.get(0).interrupt();
        finish(false);
        barrier.reset();
        waiting("reset", () -> barrier.await());
        barrier.reset();
        log.add("broken " + barrier.isBroken());
        finish(false);
        CyclicBarrier failing = new CyclicBarrier(2, () -> { throw new IllegalStateException("action"); });
        waiting("first", () -> failing.await());
        start("last", () -> failing.await());
        finish(false);
    }

    static void phases() throws Exception {
        Phaser root = new Phaser(1) {
            @Override protected boolean onAdvance(int phase, int parties) {
                log.add("phase " + phase + " of " + parties);
                return phase == 3;
            }
        };
        for (int i = 1; i <= 2; i++) {
            int rounds = i;
            Phaser branch = new Phaser(root, 2);
            for (int j = 0; j < 2; j++) start("leaf", () -> {
                for (int round = 0; round < rounds; round++) branch.arriveAndAwaitAdvance();
                branch.arriveAndDeregister();
            });
        }
        while (!root.isTerminated()) root.arriveAndAwaitAdvance();
        finish(true);
        Phaser stuck = new Phaser(2);
        waiting("party", () -> log.add("ended with " + stuck.arriveAndAwaitAdvance()));
        Thread watcher = waiting("watcher", () -> stuck.awaitAdvanceInterruptibly(0));
        watcher.interrupt();
        watcher.join();
        stuck.forceTermination();
        finish(true);
    }

    static void exchanges() throws Exception {
        Exchanger<String> exchanger = new Exchanger<>();
        start("partner", () -> log.add("partner got " + exchanger.exchange(exchanger.exchange(null) + " back")));
        log.add("main got " + exchanger.exchange("ball") + ", " + exchanger.exchange("bye", 10, TimeUnit.SECONDS));
        finish(false);
    }

    public static void main(String[] args) throws Exception {
        permits(true);
        permits(false);
        rounds();
        breakages();
        phases();
        exchanges();
    }
}

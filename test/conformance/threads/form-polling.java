// Checks that loops which poll shared state let the thread that changes it run.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.function.*;

public class FormPolling {
    static volatile boolean ready;
    static volatile int turn;
    private boolean done;

    synchronized boolean isDone() {
        return done;
    }

    synchronized void finish() {
        done = true;
    }

    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) ;
    }

    static Thread start(Runnable task) {
        Thread thread = new Thread(task);
        thread.start();
        return thread;
    }

    static class SpinLock {
        private final AtomicBoolean taken = new AtomicBoolean();

        void lock() {
            while (!taken.compareAndSet(false, true)) {}
        }

        void unlock() {
            taken.set(false);
        }
    }

    static int count;

    public static void main(String[] args) throws Exception {
        start(() -> ready = true);
        while (!ready) {}
        System.out.println("volatile");

        FormPolling state = new FormPolling();
        start(state::finish);
        int rounds = 0;
        while (!state.isDone()) rounds++;
        System.out.println("synchronized getter");

        Queue<String> queue = new ConcurrentLinkedQueue<>();
        start(() -> queue.add("queue"));
        String item;
        do {
            item = queue.poll();
        } while (item == null);
        System.out.println(item);

        List<String> list = Collections.synchronizedList(new ArrayList<>());
        Thread adder = start(() -> list.add("list"));
        while (list.isEmpty()) rounds++;
        while (adder.isAlive()) rounds++;
        System.out.println(list);

        AtomicInteger number = new AtomicInteger();
        start(number::incrementAndGet);
        await(() -> number.get() == 1);
        System.out.println("through a lambda");

        Thread busy = start(() -> {
            while (!Thread.currentThread().isInterrupted()) count++;
            System.out.println("interrupted");
        });
        Thread.sleep(10);
        busy.interrupt();
        busy.join();

        Thread partner = start(() -> {
            for (int i = 0; i < 3; i++) {
                while (turn != 1) Thread.onSpinWait();
                System.out.println("pong");
                turn = 0;
            }
        });
        for (int i = 0; i < 3; i++) {
            System.out.println("ping");
            turn = 1;
            for (long tries = 0; tries < Long.MAX_VALUE; tries++) {
                if (turn == 0) break;
            }
        }
        partner.join();

        SpinLock lock = new SpinLock();
        count = 0;
        List<Thread> workers = new ArrayList<>();
        for (int t = 0; t < 3; t++) {
            workers.add(start(() -> {
                for (int i = 0; i < 20; i++) {
                    lock.lock();
                    int seen = count;
                    Thread.yield();
                    count = seen + 1;
                    lock.unlock();
                }
            }));
        }
        for (Thread worker : workers) worker.join();
        System.out.println("spin lock " + count);

        Thread endless = new Thread(() -> {
            while (true) count++;
        });
        endless.setDaemon(true);
        endless.start();
        Thread.sleep(5);
        System.out.println("ends beside a busy daemon");
    }
}

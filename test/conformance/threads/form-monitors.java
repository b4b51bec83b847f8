// Checks nested, reentrant and static monitors, and that wait gives up only its own.
import java.util.*;

public class FormMonitors {
    static final Object OUTER = new Object();
    static final Object INNER = new Object();
    static final List<String> log = new ArrayList<>();
    static boolean released;

    static synchronized void slowly(String name, int depth) throws InterruptedException {
        log.add(name + " in " + depth);
        Thread.sleep(3);
        if (depth > 0) slowly(name, depth - 1);
        log.add(name + " out " + depth);
    }

    interface Work {
        void run() throws InterruptedException;
    }

    static Thread start(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (InterruptedException e) {
                System.out.println("interrupted, holds: " + Thread.holdsLock(INNER));
            }
        });
        thread.start();
        return thread;
    }

    static void until(Thread thread, Thread.State state) {
        while (thread.getState() != state) Thread.yield();
    }

    public static void main(String[] args) throws Exception {
        Thread second;
        synchronized (FormMonitors.class) {
            second = start(() -> slowly("second", 1));
            until(second, Thread.State.BLOCKED);
            slowly("first", 1);
        }
        second.join();
        System.out.println(log);

        Thread waiter = start(() -> {
            synchronized (OUTER) {
                synchronized (INNER) {
                    synchronized (INNER) {
                        while (!released) INNER.wait();
                    }
                    System.out.println("waiter holds " + Thread.holdsLock(INNER));
                }
            }
        });
        until(waiter, Thread.State.WAITING);
        Thread blocked = start(() -> {
            synchronized (OUTER) {
                System.out.println("got the outer monitor");
            }
        });
        until(blocked, Thread.State.BLOCKED);
        synchronized (INNER) {
            released = true;
            INNER.notify();
            until(waiter, Thread.State.BLOCKED);
            System.out.println("notified");
        }
        blocked.join();

        Thread sleeper = start(() -> {
            synchronized (INNER) {
                try {
                    INNER.wait(60_000);
                } finally {
                    System.out.println("finally holds: " + Thread.holdsLock(INNER));
                }
            }
        });
        until(sleeper, Thread.State.TIMED_WAITING);
        synchronized (INNER) {
            sleeper.interrupt();
            Thread.sleep(3);
            System.out.println("still mine");
        }
        sleeper.join();

        Thread failing = new Thread(() -> {
            synchronized (OUTER) {
                Thread.yield();
                throw new IllegalStateException("inside");
            }
        });
        failing.setUncaughtExceptionHandler((thread, e) -> System.out.println(e.getMessage()));
        failing.start();
        failing.join();
        synchronized (OUTER) {
            OUTER.wait(2);
            System.out.println("free again");
        }
    }
}

// Spin locks, a lock-free stack, and loops that poll.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;

public class ProgramSpinning {
    static class SpinLock {
        final AtomicReference<Thread> owner = new AtomicReference<>();

        void lock() {
            while (!owner.compareAndSet(null, Thread.currentThread())) {}
        }

        void unlock() {
            owner.set(null);
        }
    }

    static class Peterson {
        volatile boolean a, b;
        volatile int turn;

        void enter(int me) {
            if (me == 0) a = true;
            else b = true;
            turn = 1 - me;
            while ((me == 0 ? b : a) && turn == 1 - me)
                ;
        }

        void leave(int me) {
            if (me == 0) a = false;
            else b = false;
        }
    }

    static class Stack<T> {
        record Node<T>(T item, Node<T> next) {}

        final AtomicReference<Node<T>> top = new AtomicReference<>();

        void push(T item) {
            Node<T> old, made;
            do {
                old = top.get();
                made = new Node<>(item, old);
            } while (!top.compareAndSet(old, made));
        }

        T pop() {
            while (true) {
                Node<T> old = top.get();
                if (old == null) return null;
                if (top.compareAndSet(old, old.next())) return old.item();
            }
        }
    }

    static class Counter extends Thread {
        private boolean stop;
        long rounds;

        synchronized void requestStop() {
            stop = true;
        }

        synchronized boolean stopRequested() {
            return stop;
        }

        public void run() {
            while (!stopRequested()) rounds++;
        }
    }

    static int total;
    static volatile int turn;

    static void both(IntConsumer body) throws InterruptedException {
        Thread x = new Thread(() -> body.accept(0)), y = new Thread(() -> body.accept(1));
        x.start();
        y.start();
        x.join();
        y.join();
    }

    public static void main(String[] args) throws Exception {
        SpinLock lock = new SpinLock();
        both(
                me -> {
                    for (int i = 0; i < 50; i++) {
                        lock.lock();
                        try {
                            int t = total;
                            Thread.yield();
                            total = t + 1;
                        } finally {
                            lock.unlock();
                        }
                    }
                });
        Peterson p = new Peterson();
        both(
                me -> {
                    for (int i = 0; i < 50; i++) {
                        p.enter(me);
                        total++;
                        p.leave(me);
                    }
                });
        System.out.println(total);
        both(
                me -> {
                    for (int i = 0; i < 3; ) {
                        if (turn == me) {
                            System.out.println(me + ":" + i++);
                            turn = 1 - me;
                        }
                    }
                });
        Stack<Integer> stack = new Stack<>();
        both(
                me -> {
                    if (me == 1) {
                        for (int i = 1; i <= 5; i++) stack.push(i);
                        return;
                    }
                    int sum = 0;
                    for (int got = 0; got < 5; ) {
                        Integer n = stack.pop();
                        if (n != null) {
                            sum += n;
                            got++;
                        }
                    }
                    System.out.println(sum);
                });
        Queue<Integer> queue = new ConcurrentLinkedQueue<>();
        both(
                me -> {
                    if (me == 1) {
                        queue.addAll(List.of(1, 2, 3));
                        return;
                    }
                    int got = 0;
                    while (got < 3) {
                        Integer n = queue.poll();
                        if (n == null) continue;
                        System.out.println(n);
                        got++;
                    }
                });
        Counter c = new Counter();
        c.start();
        Thread.sleep(3);
        c.requestStop();
        c.join();
        Thread busy =
                new Thread(
                        () -> {
                            double x = 0;
                            while (!Thread.currentThread().isInterrupted()) x += Math.sqrt(x + 1);
                            System.out.println("interrupted");
                        });
        busy.start();
        long end = System.currentTimeMillis() + 5;
        while (System.currentTimeMillis() < end) {}
        busy.interrupt();
        busy.join();
        List<Thread> ts =
                Stream.generate(() -> new Thread(() -> LockSupport.parkNanos(100000)))
                        .limit(3)
                        .peek(Thread::start)
                        .toList();
        while (ts.stream().anyMatch(Thread::isAlive)) {}
        List<String> done = Collections.synchronizedList(new ArrayList<>());
        new Thread(() -> done.add("x")).start();
        while (done.isEmpty()) {}
        Future<Integer> f = ForkJoinPool.commonPool().submit(() -> 4);
        for (int polls = 0; !f.isDone(); polls++) {}
        AtomicBoolean flag = new AtomicBoolean();
        new Thread(() -> flag.set(true)).start();
        BooleanSupplier ready = flag::get;
        boolean seen = false;
        for (int i = 0; !seen; i++) seen = ready.getAsBoolean();
        System.out.println(done + " " + f.get());
    }
}

// Locks of the program and of the JDK, taken in methods and in a constructor.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;
import java.util.function.*;

public class ProgramLocks {
    static class SimpleLock implements Lock {
        private Thread owner;
        private int holds;

        public synchronized void lock() {
            while (owner != null && owner != Thread.currentThread())
                try {
                    wait();
                } catch (InterruptedException e) {
                }
            owner = Thread.currentThread();
            holds++;
        }

        public void lockInterruptibly() {
            lock();
        }

        public synchronized boolean tryLock() {
            if (owner != null) return false;
            lock();
            return true;
        }

        public boolean tryLock(long t, TimeUnit u) {
            return tryLock();
        }

        public synchronized void unlock() {
            if (--holds == 0) {
                owner = null;
                notify();
            }
        }

        public Condition newCondition() {
            throw new UnsupportedOperationException();
        }
    }

    static class Guard implements AutoCloseable {
        final Lock lock;

        Guard(Lock lock) {
            this.lock = lock;
            lock.lock();
        }

        public void close() {
            lock.unlock();
        }
    }

    static class Chain {
        static class Node {
            int value;
            Node next;
            final Lock lock = new ReentrantLock();

            Node(int v, Node n) {
                value = v;
                next = n;
            }
        }

        final Node head = new Node(-1, new Node(999, null));

        void add(int v) {
            Node pred = head;
            pred.lock.lock();
            try {
                Node curr = pred.next;
                curr.lock.lock();
                try {
                    while (curr.value < v) {
                        pred.lock.unlock();
                        pred = curr;
                        curr = curr.next;
                        Thread.yield();
                        curr.lock.lock();
                    }
                    pred.next = new Node(v, curr);
                } finally {
                    curr.lock.unlock();
                }
            } finally {
                pred.lock.unlock();
            }
        }
    }

    static int total;

    static void all(int n, IntConsumer body) throws InterruptedException {
        List<Thread> ts = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            int id = i;
            ts.add(Thread.ofPlatform().start(() -> body.accept(id)));
        }
        for (Thread t : ts) t.join();
    }

    static void bump() {
        int t = total;
        LockSupport.parkNanos(10000);
        total = t + 1;
    }

    public static void main(String[] args) throws Exception {
        for (Lock lock : List.of(new SimpleLock(), new ReentrantLock(true))) {
            all(
                    4,
                    id -> {
                        for (int i = 0; i < 3; i++) {
                            lock.lock();
                            try {
                                bump();
                            } finally {
                                lock.unlock();
                            }
                        }
                    });
            all(
                    4,
                    id -> {
                        while (!lock.tryLock()) {}
                        try {
                            bump();
                        } finally {
                            lock.unlock();
                        }
                    });
            all(
                    4,
                    id -> {
                        for (int i = 0; i < 3; i++)
                            try (Guard g = new Guard(lock)) {
                                bump();
                            }
                    });
            System.out.println(total);
        }
        Chain chain = new Chain();
        all(
                4,
                id -> {
                    for (int i = 0; i < 3; i++) chain.add(i * 4 + id);
                });
        for (Chain.Node n = chain.head; n != null; n = n.next) System.out.print(n.value + " ");
        Map<String, Object> locks = new ConcurrentHashMap<>();
        all(
                4,
                id -> {
                    synchronized (locks.computeIfAbsent("k", k -> new Object())) {
                        bump();
                    }
                });
        all(
                4,
                id -> {
                    synchronized ("shared") {
                        bump();
                    }
                });
        List<Integer> list = Collections.synchronizedList(new ArrayList<>(List.of(1, 2)));
        all(
                3,
                id -> {
                    if (id == 0)
                        synchronized (list) {
                            for (int n : list) bump();
                        }
                    else list.set(0, 5);
                });
        Vector<Integer> vector = new Vector<>(List.of(1, 2));
        CountDownLatch in = new CountDownLatch(1);
        all(
                2,
                id -> {
                    if (id == 0)
                        synchronized (vector) {
                            in.countDown();
                            for (int n : vector) bump();
                        }
                    else {
                        try {
                            in.await();
                        } catch (InterruptedException e) {
                        }
                        vector.add(3);
                    }
                });
        System.out.println(total + " " + vector);
    }
}

import java.util.concurrent.*;

/** With THREADS LAPS monitor|queue it times one ring, for `npm run bench:threads`. */
public class Main {
    interface Slot {
        void give(int token) throws InterruptedException;
        int take() throws InterruptedException;
    }

    static class MonitorSlot implements Slot {
        private int token = -1;

        public synchronized void give(int value) {
            token = value;
            notify();
        }

        public synchronized int take() throws InterruptedException {
            while (token < 0) wait();
            int value = token;
            token = -1;
            return value;
        }
    }

    static class QueueSlot implements Slot {
        private final BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);

        public void give(int token) throws InterruptedException { queue.put(token); }
        public int take() throws InterruptedException { return queue.take(); }
    }

    static void ring(int size, int laps, String handOver) throws InterruptedException {
        Slot[] slots = new Slot[size];
        Thread[] threads = new Thread[size];
        for (int i = 0; i < size; i++) slots[i] = handOver.equals("queue") ? new QueueSlot() : new MonitorSlot();
        for (int i = 0; i < size; i++) {
            Slot own = slots[i], next = slots[(i + 1) % size];
            threads[i] = new Thread(() -> {
                try {
                    for (int lap = 0; lap < laps; lap++) next.give(own.take() + 1);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            });
            threads[i].start();
        }
        slots[0].give(0);
        for (Thread thread : threads) thread.join();
        System.out.println(handOver + ": " + slots[0].take() + " hops");
    }

    public static void main(String[] args) throws InterruptedException {
        if (args.length == 0) {
            ring(10_000, 2, "monitor");
            ring(1_000, 2, "queue");
            return;
        }
        long start = System.nanoTime();
        ring(Integer.parseInt(args[0]), Integer.parseInt(args[1]), args[2]);
        System.out.println((System.nanoTime() - start) / 1_000_000 + " ms");
    }
}

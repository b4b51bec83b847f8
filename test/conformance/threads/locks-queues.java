import java.util.*;
import java.util.concurrent.*;

/** Threads that wait on each kind of blocking queue. */
public class Main {
    interface Work { void run() throws InterruptedException; }

    static Thread start(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (InterruptedException e) {
                System.out.println("interrupted, status " + Thread.currentThread().isInterrupted());
            }
        });
        thread.start();
        return thread;
    }

    static Thread waiting(Work work) throws InterruptedException {
        Thread thread = start(work);
        while (thread.getState() != Thread.State.WAITING) Thread.sleep(1);
        return thread;
    }

    static void pipeline(BlockingQueue<Integer> queue) throws InterruptedException {
        int[] sums = new int[3];
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            int id = i;
            threads.add(start(() -> { for (int n = 1; n <= 100; n++) queue.put(n); }));
            threads.add(start(() -> { for (int n = 0; n < 100; n++) sums[id] += queue.take(); }));
        }
        for (Thread thread : threads) thread.join();
        System.out.println(queue.getClass().getSimpleName() + " " + Arrays.stream(sums).sum() + " " + queue);
        Thread taker = waiting(() -> queue.take());
        taker.interrupt();
        taker.join();
    }

    static void everyRemovalMakesRoom() throws InterruptedException {
        BlockingQueue<String> queue = new ArrayBlockingQueue<>(1, true, List.of("first"));
        List<String> drained = new ArrayList<>();
        List<Runnable> removals = List.of(() -> queue.clear(), () -> queue.remove("0"), () -> queue.drainTo(drained),
            () -> { Iterator<String> each = queue.iterator(); each.next(); each.remove(); });
        for (int i = 0; i < removals.size(); i++) {
            String element = "" + i;
            Thread putter = waiting(() -> queue.put(element));
            removals.get(i).run();
            putter.join();
            System.out.println(queue + " " + drained);
        }
    }

    static void noPutterStarves() throws InterruptedException {
        BlockingQueue<String> queue = new LinkedBlockingQueue<>(2);
        Thread flood = waiting(() -> { while (true) queue.put("noise"); });
        start(() -> queue.put("signal"));
        while (!queue.take().equals("signal")) {}
        flood.interrupt();
        flood.join();
    }

    static void rendezvous(boolean isFair) throws InterruptedException {
        SynchronousQueue<String> queue = new SynchronousQueue<>(isFair);
        for (String name : List.of("a", "b", "c")) waiting(() -> queue.put(name));
        Thread.currentThread().interrupt();
        try {
            queue.take();
        } catch (InterruptedException e) {
            System.out.println("interrupted before a partner is met");
        }
        System.out.println(queue.size() + " " + queue.take() + queue.poll() + queue.take() + queue.poll());
        Thread taker = waiting(() -> queue.take());
        Thread.currentThread().interrupt();
        try {
            queue.put("d");
        } catch (InterruptedException e) {
            System.out.println("not put " + queue.offer("e"));
        }
        taker.join();
    }

    static void transfers() throws InterruptedException {
        TransferQueue<String> queue = new LinkedTransferQueue<>();
        System.out.println(queue.tryTransfer("x") + " " + queue.tryTransfer("y", 2, TimeUnit.MILLISECONDS) + " " + queue);
        Thread partner = waiting(() -> queue.take());
        Thread.currentThread().interrupt();
        try {
            queue.transfer("despite");
            System.out.println("transferred " + Thread.interrupted());
        } catch (InterruptedException e) {
            System.out.println("not transferred " + queue.tryTransfer("instead"));
        }
        partner.join();
        queue.put("ahead");
        Thread sender = waiting(() -> queue.transfer("sent"));
        System.out.println(queue + " " + queue.take() + " " + sender.isAlive() + " " + queue.take());
        sender.join();
        sender = waiting(() -> queue.transfer("withdrawn"));
        sender.interrupt();
        sender.join();
        Thread taker = waiting(() -> System.out.println("took " + queue.take()));
        System.out.println(queue + " " + queue.getWaitingConsumerCount());
        boolean wasTaken = queue.tryTransfer("direct");
        taker.join();
        System.out.println(wasTaken + " " + queue.hasWaitingConsumer());
    }

    record Job(String name, long due) implements Delayed {
        public long getDelay(TimeUnit unit) { return unit.convert(due - System.nanoTime(), TimeUnit.NANOSECONDS); }
        public int compareTo(Delayed other) { return Long.compare(due, ((Job) other).due); }
    }

    static void delays() throws InterruptedException {
        DelayQueue<Job> queue = new DelayQueue<>();
        long now = System.nanoTime();
        queue.put(new Job("never", now + TimeUnit.DAYS.toNanos(1)));
        System.out.println(queue.poll() + " " + queue.poll(2, TimeUnit.MILLISECONDS) + " " + queue.peek().name());
        BlockingQueue<Boolean> wasDue = new LinkedBlockingQueue<>();
        for (int i = 0; i < 3; i++) start(() -> wasDue.put(queue.take().getDelay(TimeUnit.NANOSECONDS) <= 0));
        TimeUnit.MILLISECONDS.sleep(2);
        for (int millis : new int[] {30, 10, 20}) queue.put(new Job("soon", now + millis * 1_000_000L));
        System.out.println(wasDue.take() + " " + wasDue.take() + " " + wasDue.take() + " " + queue.size());
        System.out.println(queue.drainTo(new ArrayList<>()));
    }

    static void bothEnds() throws InterruptedException {
        BlockingDeque<String> deque = new LinkedBlockingDeque<>(2);
        deque.addAll(List.of("a", "b"));
        Thread putter = waiting(() -> deque.putFirst("front"));
        deque.takeLast();
        TimeUnit.SECONDS.timedJoin(putter, 10);
        System.out.println(deque);
    }

    public static void main(String[] args) throws InterruptedException {
        pipeline(new ArrayBlockingQueue<>(2));
        pipeline(new LinkedBlockingQueue<>());
        pipeline(new LinkedBlockingDeque<>(1));
        pipeline(new LinkedTransferQueue<>());
        pipeline(new PriorityBlockingQueue<>());
        pipeline(new SynchronousQueue<>());
        everyRemovalMakesRoom();
        noPutterStarves();
        rendezvous(true);
        rendezvous(false);
        transfers();
        delays();
        bothEnds();
    }
}

// Counted loops and plain fields that wait for another thread.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

public class ProgramPlainFlags {
    static boolean ready;
    static int turn;
    static final List<String> inbox = new ArrayList<>();

    static class Box {
        private Integer value;

        synchronized Integer peek() {
            return value;
        }

        synchronized void set(Integer v) {
            value = v;
        }
    }

    public static void main(String[] args) throws Exception {
        new Thread(() -> ready = true).start();
        while (!ready) {
            System.out.print("");
        }
        Box box = new Box();
        new Thread(() -> box.set(4)).start();
        int tries = 0;
        Integer v = null;
        while (v == null && tries < Integer.MAX_VALUE) {
            v = box.peek();
            tries++;
        }
        System.out.println(v);
        AtomicInteger left = new AtomicInteger(3);
        for (int i = 0; i < 3; i++) new Thread(left::decrementAndGet).start();
        for (long i = 0; i < Long.MAX_VALUE; i++) {
            int n = left.get();
            if (n == 0) break;
        }
        Thread t =
                new Thread(
                        () -> {
                            long sum = 0;
                            for (long i = 0; i < Long.MAX_VALUE; i++) {
                                sum += i;
                                if (i % 1000 == 0) {
                                    if (Thread.interrupted()) {
                                        System.out.println("stopped");
                                        return;
                                    }
                                }
                            }
                        });
        t.start();
        Thread.sleep(2);
        t.interrupt();
        t.join();
        Thread u =
                new Thread(
                        () -> {
                            try {
                                for (long i = 0; i < Long.MAX_VALUE; i++)
                                    if (Thread.interrupted()) throw new InterruptedException();
                            } catch (InterruptedException e) {
                                System.out.println("thrown");
                            }
                        });
        u.start();
        Thread.sleep(2);
        u.interrupt();
        u.join();
        AtomicBoolean on = new AtomicBoolean(true);
        Thread s =
                new Thread(
                        () ->
                                System.out.println(
                                        Stream.iterate(0, n -> n + 1)
                                                        .takeWhile(n -> on.get())
                                                        .count()
                                                >= 0));
        s.start();
        on.set(false);
        s.join();
        List<Future<Integer>> pending = new ArrayList<>();
        ExecutorService ex = Executors.newFixedThreadPool(2);
        for (int i = 0; i < 3; i++) {
            int n = i;
            pending.add(ex.submit(() -> n));
        }
        while (!pending.isEmpty()) pending.removeIf(Future::isDone);
        ex.shutdown();
        System.out.println("end");
    }
}

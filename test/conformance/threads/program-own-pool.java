// A thread pool and futures made of wait and notify.
import java.util.*;
import java.util.concurrent.*;

public class ProgramOwnPool {
    interface Job<T> {
        T compute() throws Exception;
    }

    static class Promise<T> implements Runnable {
        private final Job<T> job;
        private T value;
        private Exception failure;
        private boolean done;

        Promise(Job<T> job) {
            this.job = job;
        }

        public void run() {
            T result = null;
            Exception problem = null;
            try {
                result = job.compute();
            } catch (Exception e) {
                problem = e;
            }
            synchronized (this) {
                value = result;
                failure = problem;
                done = true;
                notifyAll();
            }
        }

        synchronized boolean isDone() {
            return done;
        }

        synchronized T get() throws Exception {
            while (!done) wait();
            if (failure != null) throw failure;
            return value;
        }
    }

    static class Pool implements Executor, AutoCloseable {
        private final LinkedList<Runnable> queue = new LinkedList<>();
        private final Worker[] workers;
        private boolean closed;

        Pool(int size) {
            workers = new Worker[size];
            for (int i = 0; i < size; i++) {
                workers[i] = new Worker();
                workers[i].start();
            }
        }

        public void execute(Runnable task) {
            synchronized (queue) {
                queue.addLast(task);
                queue.notify();
            }
        }

        <T> Promise<T> submit(Job<T> job) {
            Promise<T> promise = new Promise<>(job);
            execute(promise);
            return promise;
        }

        public void close() throws InterruptedException {
            synchronized (queue) {
                closed = true;
                queue.notifyAll();
            }
            for (Worker w : workers) w.join();
        }

        private class Worker extends Thread {
            public void run() {
                while (true) {
                    Runnable task;
                    synchronized (queue) {
                        while (queue.isEmpty() && !closed) {
                            try {
                                queue.wait();
                            } catch (InterruptedException e) {
                                return;
                            }
                        }
                        if (queue.isEmpty()) return;
                        task = queue.removeFirst();
                    }
                    task.run();
                }
            }
        }
    }

    public static void main(String[] args) throws Exception {
        try (Pool pool = new Pool(3)) {
            List<Promise<Integer>> results = new ArrayList<>();
            for (int i = 1; i <= 6; i++) {
                int n = i;
                results.add(
                        pool.submit(
                                () -> {
                                    Thread.sleep(7 - n);
                                    return n * n;
                                }));
            }
            for (Promise<Integer> result : results) System.out.println(result.get());
            Promise<String> first =
                    pool.submit(
                            () -> {
                                Thread.sleep(5);
                                return "first";
                            });
            Promise<String> second = pool.submit(() -> first.get() + " second");
            while (!second.isDone()) {}
            System.out.println(second.get().toUpperCase());
            try {
                pool.submit(() -> 1 / (args.length)).get();
            } catch (ArithmeticException e) {
                System.out.println(e.getMessage());
            }
            System.out.println(
                    CompletableFuture.supplyAsync(
                                    () -> {
                                        try {
                                            return second.get();
                                        } catch (Exception e) {
                                            return "?";
                                        }
                                    },
                                    pool)
                            .thenApply(String::length)
                            .get());
        }
        List<Runnable> plain = List.of(() -> System.out.println("plain"));
        for (Runnable r : plain) r.run();
    }
}

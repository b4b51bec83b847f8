import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Main {
    interface Action { void run() throws Exception; }

    static void attempt(String label, Action action) {
        try {
            action.run();
            System.out.println(label + ": ok");
        } catch (Exception e) {
            show(label + ": " + e);
        }
    }

    static void show(Object value) {
        System.out.println(String.valueOf(value).replaceAll("@[0-9a-f]+", ""));
    }

    static void inspect(Future<?> future) {
        show(future.state() + " " + future.isDone() + " " + future.isCancelled());
        attempt("resultNow", () -> show(future.resultNow()));
        attempt("exceptionNow", () -> show(future.exceptionNow()));
        attempt("get", () -> show(future.get(1, TimeUnit.MILLISECONDS)));
    }

    record Wrapper<V>(Future<V> inner) implements Future<V> {
        public boolean cancel(boolean interrupt) { return inner.cancel(interrupt); }
        public boolean isCancelled() { return inner.isCancelled(); }
        public boolean isDone() { return inner.isDone(); }
        public V get() throws InterruptedException, ExecutionException { return inner.get(); }
        public V get(long time, TimeUnit unit) throws InterruptedException, ExecutionException, TimeoutException {
            return inner.get(time, unit);
        }
    }

    static class Job implements Runnable {
        int runs;
        public void run() { runs++; }
        public String toString() { return "job"; }
    }

    static class Repeatable extends FutureTask<String> {
        Repeatable(Runnable job) { super(job, "result"); }
        boolean again() { return runAndReset(); }
        @Override protected void done() { show("done " + state()); }
        @Override protected void set(String value) { super.set(value + "!"); }
    }

    public static void main(String[] args) throws Exception {
        Job job = new Job();
        FutureTask<String> fresh = new FutureTask<>(job, "x");
        FutureTask<Integer> good = new FutureTask<>(() -> 42);
        FutureTask<Integer> bad = new FutureTask<>(() -> { throw new java.io.IOException("disk"); });
        FutureTask<Integer> dropped = new FutureTask<>(() -> 1);
        good.run();
        bad.run();
        show(dropped.cancel(false) + " " + dropped.cancel(true) + " " + good.cancel(true));
        dropped.run();
        for (Future<?> future : List.<Future<?>>of(fresh, good, bad, dropped)) {
            show(future);
            inspect(future);
            inspect(new Wrapper<>(future));
        }

        Repeatable repeatable = new Repeatable(job);
        show(repeatable.again() + " " + repeatable.again());
        repeatable.run();
        repeatable.run();
        show(repeatable.again() + " " + job.runs + " " + repeatable.get());

        Thread.currentThread().interrupt();
        show(good.get());
        attempt("interrupted", () -> fresh.get());
        show(Thread.interrupted());

        CountDownLatch started = new CountDownLatch(1);
        FutureTask<String> sleeper = new FutureTask<>(() -> {
            started.countDown();
            try {
                Thread.sleep(60_000);
            } catch (InterruptedException e) {
                show("woken");
            }
            return "ignored";
        });
        Thread thread = new Thread(sleeper);
        thread.start();
        started.await();
        sleeper.cancel(true);
        thread.join();
        attempt("cancelled", () -> sleeper.get());
        show(Executors.callable(job).call() + " " + Executors.callable(job, "given").call() + " " + job.runs);
    }
}

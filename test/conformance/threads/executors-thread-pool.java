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

    record Named(String name, List<String> log) implements Runnable {
        public void run() { log.add(name + " on " + (Thread.currentThread().getName().equals("main") ? "main" : "pool")); }
        public String toString() { return name; }
    }

    static void occupy(Executor pool, CountDownLatch gate) throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        pool.execute(() -> {
            started.countDown();
            try {
                gate.await();
            } catch (InterruptedException e) {
                show("interrupted");
            }
        });
        started.await();
    }

    static ThreadPoolExecutor pool(int core, int most, long millis) {
        return new ThreadPoolExecutor(core, most, millis, TimeUnit.MILLISECONDS, new ArrayBlockingQueue<>(1));
    }

    static void overflow(RejectedExecutionHandler policy) throws Exception {
        List<String> log = new CopyOnWriteArrayList<>();
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(1), policy);
        CountDownLatch gate = new CountDownLatch(1);
        occupy(pool, gate);
        pool.execute(new Named("queued", log));
        attempt("extra", () -> pool.execute(new Named("extra", log)));
        gate.countDown();
        pool.close();
        attempt("late", () -> pool.execute(new Named("late", log)));
        show(log);
    }

    static class Logging extends ThreadPoolExecutor {
        Logging(ThreadFactory factory) { super(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory); }
        @Override protected void beforeExecute(Thread thread, Runnable task) { show("before " + thread.getName()); }
        @Override protected void afterExecute(Runnable task, Throwable failure) {
            super.afterExecute(task, failure);
            show("after " + (task instanceof Future<?> future ? future.state() : "plain") + " " + failure);
        }
        @Override protected void terminated() { show("terminated " + isTerminating() + " " + isTerminated()); }
    }

    public static void main(String[] args) throws Exception {
        overflow(new ThreadPoolExecutor.AbortPolicy());
        overflow(new ThreadPoolExecutor.CallerRunsPolicy());
        overflow(new ThreadPoolExecutor.DiscardPolicy());
        overflow(new ThreadPoolExecutor.DiscardOldestPolicy());
        overflow((task, pool) -> show("no room for " + task + " " + pool.isShutdown()));

        List<String> log = new CopyOnWriteArrayList<>();
        ThreadPoolExecutor growing = pool(1, 3, 5);
        CountDownLatch gate = new CountDownLatch(1);
        occupy(growing, gate);
        growing.execute(new Named("queued", log));
        occupy(growing, gate);
        occupy(growing, gate);
        show(growing + " " + growing.getTaskCount());
        gate.countDown();
        while (growing.getPoolSize() > 1) Thread.sleep(2);
        growing.allowCoreThreadTimeOut(true);
        while (growing.getPoolSize() > 0) Thread.sleep(2);
        show(growing + " " + growing.getLargestPoolSize());
        attempt("no keep-alive", () -> growing.setKeepAliveTime(0, TimeUnit.SECONDS));
        growing.shutdown();

        ThreadPoolExecutor stopped = pool(1, 1, 0);
        occupy(stopped, new CountDownLatch(1));
        stopped.submit(() -> 1).cancel(false);
        stopped.purge();
        stopped.execute(new Named("never", log));
        stopped.shutdown();
        show(stopped + " " + stopped.awaitTermination(1, TimeUnit.MILLISECONDS));
        List<Runnable> unstarted = stopped.shutdownNow();
        show(stopped.awaitTermination(5, TimeUnit.SECONDS) + " " + unstarted + " " + stopped);

        BlockingQueue<String> failures = new LinkedBlockingQueue<>();
        AtomicInteger made = new AtomicInteger();
        try (Logging logging = new Logging(task -> {
            Thread thread = new Thread(task, "worker-" + made.incrementAndGet());
            thread.setUncaughtExceptionHandler((dead, failure) -> failures.add(dead.getName() + " " + failure));
            return thread;
        })) {
            logging.execute(() -> { throw new IllegalStateException("loud"); });
            show(failures.take());
            logging.submit(() -> { throw new IllegalStateException("quiet"); });
        }

        ThreadPoolExecutor idle = pool(2, 4, 2000);
        show(idle.prestartCoreThread() + " " + idle.prestartAllCoreThreads() + " " + idle.getKeepAliveTime(TimeUnit.SECONDS));
        attempt("core", () -> pool(-1, 1, 0));
        attempt("maximum", () -> pool(0, 0, 0));
        attempt("order", () -> pool(2, 1, 0));
        attempt("keep-alive", () -> pool(1, 1, -1));
        attempt("queue", () -> new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, null));
        attempt("factory", () -> Executors.newCachedThreadPool(null));
        attempt("set core", () -> idle.setCorePoolSize(5));
        attempt("set core", () -> idle.setCorePoolSize(-1));
        attempt("set maximum", () -> idle.setMaximumPoolSize(1));
        attempt("set maximum", () -> idle.setMaximumPoolSize(0));
        attempt("set keep-alive", () -> idle.setKeepAliveTime(-1, TimeUnit.SECONDS));
        attempt("set handler", () -> idle.setRejectedExecutionHandler(null));
        attempt("execute", () -> idle.execute(null));
        attempt("submit", () -> idle.submit((Runnable) null));
        idle.close();
    }
}

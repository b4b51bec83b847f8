import java.io.IOException;
import java.util.*;
import java.util.concurrent.*;

public class Main {
    static String attempt(Callable<?> action) {
        try {
            return String.valueOf(action.call());
        } catch (Throwable t) {
            String text = "";
            for (; t != null; t = t.getCause()) text += "<" + t.getClass().getSimpleName() + "(" + t.getMessage() + ")";
            return text;
        }
    }

    static class Custom extends RuntimeException {
        Custom(int code) { super("code " + code); }
    }

    static void inspect(String name, ForkJoinTask<?> task) {
        while (!task.isDone()) Thread.yield();
        System.out.println(name + " " + task.state() + " " + task.isCompletedAbnormally() + " " + task.getException());
        System.out.println("  join " + attempt(task::join) + "\n  get " + attempt(task::get));
        System.out.println("  now " + attempt(task::resultNow) + " " + attempt(task::exceptionNow));
    }

    static RecursiveAction failing(RuntimeException failure) {
        return new RecursiveAction() {
            @Override protected void compute() { throw failure; }
        };
    }

    static String describe(ForkJoinPool pool) {
        return pool.toString().replaceAll("@\\w+", "");
    }

    public static void main(String[] args) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(1);
        System.out.println(describe(pool));
        System.out.println(pool.submit(() -> Thread.currentThread().getName() + " " + Thread.currentThread().isDaemon()
            + " " + ((ForkJoinWorkerThread) Thread.currentThread()).getPool().getParallelism()).get());
        inspect("other thread", pool.submit(failing(new IllegalStateException("a"))));
        inspect("custom", pool.submit(failing(new Custom(3))));
        inspect("checked", pool.submit(() -> { throw new IOException("io"); }));
        inspect("unchecked", pool.submit(() -> { throw new ArithmeticException("math"); }));
        inspect("adapted", pool.submit(ForkJoinTask.adapt(() -> { throw new IOException("io"); })));
        RecursiveAction own = failing(new IllegalStateException("b"));
        own.quietlyInvoke();
        inspect("same thread", own);
        own.reinitialize();
        System.out.println(attempt(own::resultNow) + attempt(own::exceptionNow) + attempt(() -> own.get(1, TimeUnit.MILLISECONDS)));
        own.completeExceptionally(new IOException("set"));
        inspect("set", own);
        own.reinitialize();
        System.out.println(own.cancel(true) + " " + own.cancel(true));
        inspect("cancelled", own);
        System.out.println(attempt(() -> pool.invokeAny(List.<Callable<String>>of(() -> { throw new Custom(1); }))));
        System.out.println(attempt(() -> pool.invokeAny(List.<Callable<String>>of())).replaceAll("\\(.*", ""));
        System.out.println(attempt(() -> new ForkJoinPool(0)) + attempt(() -> pool.setParallelism(0)));

        CountDownLatch started = new CountDownLatch(1), handled = new CountDownLatch(1);
        ForkJoinPool guarded = new ForkJoinPool(1, ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            (thread, t) -> { System.out.println("uncaught " + t + " in " + thread.getName()); handled.countDown(); }, true);
        guarded.execute(() -> { throw new Custom(7); });
        handled.await();
        guarded.close();

        ForkJoinTask<String> sleeper = pool.submit(() -> { started.countDown(); Thread.sleep(10_000); return "woke"; });
        started.await();
        ForkJoinTask<String> queued = pool.submit(() -> "queued");
        ScheduledFuture<String> later = pool.schedule(() -> "later", 1, TimeUnit.HOURS);
        System.out.println(pool.getQueuedSubmissionCount() + " " + pool.getActiveThreadCount() + " " + pool.isQuiescent());
        System.out.println(pool.shutdownNow() + " " + pool.awaitTermination(5, TimeUnit.SECONDS));
        System.out.println(sleeper.isDone() + " " + queued.state() + " " + later.state() + " " + attempt(() -> pool.submit(() -> 1)));
        System.out.println(describe(pool).replaceAll("steals = \\d+", ""));

        ForkJoinPool common = ForkJoinPool.commonPool();
        common.shutdown();
        common.close();
        System.out.println(common.isShutdown() + " " + common.awaitTermination(1, TimeUnit.MILLISECONDS));
        CompletableFuture<String> name = new CompletableFuture<>();
        CompletableFuture.runAsync(() -> name.complete(Thread.currentThread().getName()));
        while (!name.isDone()) Thread.yield();
        System.out.println(name.join() + " " + (name.defaultExecutor() == common));
        CompletableFuture<String> timed = new CompletableFuture<>();
        CompletableFuture<String> where = timed.thenApply(x -> Thread.currentThread().getName());
        timed.completeOnTimeout("late", 1, TimeUnit.MILLISECONDS);
        while (!where.isDone()) Thread.yield();
        System.out.println(where.join());
    }
}

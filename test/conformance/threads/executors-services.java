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

    static <T> Callable<T> after(long millis, T value) {
        return () -> {
            Thread.sleep(millis);
            return value;
        };
    }

    static Callable<String> failing(String message) {
        return () -> { throw new IllegalStateException(message); };
    }

    static List<Future.State> states(List<Future<String>> futures) {
        return futures.stream().map(Future::state).toList();
    }

    static void exercise(ExecutorService service) throws Exception {
        try (service) {
            show(service.submit(() -> "[" + Thread.currentThread().getName() + "] " + Thread.currentThread().isDaemon()).get());
            show(service.submit(() -> {}).get() + " " + service.submit(() -> {}, "given").get());
            show(states(service.invokeAll(List.of(after(2, "a"), failing("b")))));
            show(states(service.invokeAll(List.of(after(60_000, "slow")), 2, TimeUnit.MILLISECONDS)));
            show(service.invokeAny(List.of(failing("first"), after(1, "second"), after(60_000, "third"))));
            attempt("all fail", () -> service.invokeAny(List.of(failing("same"), failing("same"))));
            attempt("too slow", () -> service.invokeAny(List.of(after(60_000, "")), 2, TimeUnit.MILLISECONDS));
        }
        show(service.isShutdown() + " " + service.isTerminated() + " " + (service instanceof ThreadPoolExecutor));
        try {
            service.execute(() -> {});
        } catch (RejectedExecutionException e) {
            show("rejected");
        }
    }

    static class Direct extends AbstractExecutorService {
        boolean isClosed;
        public void execute(Runnable task) { task.run(); }
        public void shutdown() { isClosed = true; }
        public List<Runnable> shutdownNow() { return List.of(); }
        public boolean isShutdown() { return isClosed; }
        public boolean isTerminated() { return isClosed; }
        public boolean awaitTermination(long time, TimeUnit unit) { return isClosed; }
        @Override protected <T> RunnableFuture<T> newTaskFor(Callable<T> task) {
            show("new task");
            return super.newTaskFor(task);
        }
    }

    public static void main(String[] args) throws Exception {
        exercise(Executors.newFixedThreadPool(3));
        exercise(Executors.newSingleThreadExecutor());
        exercise(Executors.newCachedThreadPool());
        exercise(Executors.newSingleThreadScheduledExecutor());
        exercise(Executors.newThreadPerTaskExecutor(Executors.defaultThreadFactory()));
        exercise(Executors.newVirtualThreadPerTaskExecutor());

        try (Direct direct = new Direct()) {
            show(direct.invokeAny(List.of(failing("a"), () -> "b", () -> "c")));
            attempt("empty", () -> direct.invokeAny(List.<Callable<String>>of()));
        }
        Executor inline = Runnable::run;
        inline.execute(() -> show("inline"));

        ExecutorService pool = Executors.newFixedThreadPool(3);
        CompletionService<String> completions = new ExecutorCompletionService<>(pool);
        Map<String, CountDownLatch> gates = new HashMap<>();
        for (String name : List.of("a", "b", "c")) {
            CountDownLatch gate = new CountDownLatch(1);
            gates.put(name, gate);
            completions.submit(() -> {
                gate.await();
                return name;
            });
        }
        show(completions.poll() + " " + completions.poll(1, TimeUnit.MILLISECONDS));
        for (String name : List.of("c", "a", "b")) {
            gates.get(name).countDown();
            show(completions.take().get());
        }

        Future<String> endless = pool.submit(after(60_000, "never"));
        Thread.currentThread().interrupt();
        pool.close();
        show(Thread.interrupted() + " " + pool.isTerminated() + " " + (endless.state() == Future.State.SUCCESS));
    }
}

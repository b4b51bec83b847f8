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

    static final TimeUnit MS = TimeUnit.MILLISECONDS;

    public static void main(String[] args) throws Exception {
        ScheduledThreadPoolExecutor pool = new ScheduledThreadPoolExecutor(1);
        List<String> log = new CopyOnWriteArrayList<>();
        Runnable nothing = () -> {};
        Callable<String> late = () -> "late after " + log;
        Runnable soon = () -> log.add("soon");
        Runnable now = () -> log.add("now");
        pool.execute(now);
        ScheduledFuture<String> last = pool.schedule(late, 60, MS);
        ScheduledFuture<?> first = pool.schedule(soon, 5, MS);
        show(last.get() + " " + first.compareTo(last) + " " + (last.getDelay(MS) <= 0));

        AtomicInteger ticks = new AtomicInteger();
        ScheduledFuture<?> rate = pool.scheduleAtFixedRate(() -> {
            if (ticks.incrementAndGet() == 3) throw new IllegalStateException("third");
        }, 0, 2, MS);
        attempt("rate", () -> rate.get());
        show(ticks + " " + rate);

        CountDownLatch beats = new CountDownLatch(3);
        long start = System.nanoTime();
        ScheduledFuture<?> delay = pool.scheduleWithFixedDelay(() -> {
            try {
                Thread.sleep(4);
            } catch (InterruptedException e) {
                return;
            }
            beats.countDown();
        }, 0, 4, MS);
        beats.await();
        show((System.nanoTime() - start >= 20_000_000) + " " + delay.isDone() + " " + delay.cancel(false));
        attempt("period", () -> pool.scheduleAtFixedRate(nothing, 0, 0, MS));
        attempt("delay", () -> pool.scheduleWithFixedDelay(nothing, 0, -1, MS));
        attempt("task", () -> pool.schedule((Runnable) null, 0, MS));
        attempt("callable", () -> pool.schedule((Callable<String>) null, 0, MS));
        attempt("unit", () -> pool.schedule(nothing, 0, null));

        ScheduledFuture<?> periodic = pool.scheduleAtFixedRate(nothing, 1, 1, TimeUnit.HOURS);
        ScheduledFuture<String> pending = pool.schedule(() -> "ran after shutdown", 5, MS);
        show(periodic.getDelay(TimeUnit.MINUTES));
        pool.close();
        show(periodic.state() + " " + pending.resultNow());

        ScheduledThreadPoolExecutor strict = new ScheduledThreadPoolExecutor(2, (task, owner) -> show("refused"));
        strict.schedule(nothing, 1, TimeUnit.DAYS).cancel(false);
        strict.setRemoveOnCancelPolicy(true);
        strict.schedule(nothing, 1, TimeUnit.DAYS).cancel(false);
        ScheduledFuture<?> distant = strict.schedule(nothing, 1, TimeUnit.DAYS);
        show(strict.getQueue().size() + " " + strict.getQueue().poll());
        strict.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        strict.close();
        strict.execute(nothing);
        show(distant.state() + " " + strict);

        ScheduledExecutorService coreless = Executors.newScheduledThreadPool(0);
        show(coreless.schedule(() -> "no core", 15, MS).get());
        ScheduledFuture<?> abandoned = coreless.schedule(nothing, 1, TimeUnit.DAYS);
        show(coreless.shutdownNow().equals(List.of(abandoned)) + " " + coreless.awaitTermination(5, TimeUnit.SECONDS));
    }
}

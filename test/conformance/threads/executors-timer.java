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

    static TimerTask task(Runnable body) {
        return new TimerTask() {
            @Override public void run() { body.run(); }
        };
    }

    public static void main(String[] args) throws Exception {
        BlockingQueue<String> events = new LinkedBlockingQueue<>();
        Timer timer = new Timer();
        TimerTask once = task(() -> events.add(Thread.currentThread().getName() + " " + Thread.currentThread().isDaemon()));
        TimerTask distant = task(() -> events.add("never"));
        timer.schedule(task(() -> events.add("never")), 30_000);
        timer.schedule(distant, 60_000);
        timer.schedule(once, 5);
        show(events.take());
        show(once.cancel() + " " + distant.cancel() + " " + distant.cancel() + " " + timer.purge());
        attempt("again", () -> timer.schedule(once, 1));
        attempt("delay", () -> timer.schedule(task(() -> {}), -1));
        attempt("period", () -> timer.schedule(task(() -> {}), 1, 0));
        attempt("time", () -> timer.schedule(task(() -> {}), new Date(-1)));

        long start = System.currentTimeMillis() - 2500;
        timer.scheduleAtFixedRate(new TimerTask() {
            int runs;
            @Override public void run() {
                events.add("caught up " + (scheduledExecutionTime() - start) + (++runs == 3 ? " " + cancel() : ""));
            }
        }, new Date(start), 1000);
        for (int i = 0; i < 3; i++) show(events.take());

        timer.schedule(new TimerTask() {
            int left = 3;
            @Override public void run() {
                if (--left == 0) timer.cancel();
                events.add("left " + left);
            }
        }, 0, 3);
        for (int i = 0; i < 3; i++) show(events.take());
        attempt("cancelled", () -> timer.schedule(task(() -> {}), 1));

        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> events.add(thread.getName() + " " + failure));
        Timer fragile = new Timer("fragile");
        fragile.schedule(task(() -> { throw new IllegalStateException("broken"); }), 0);
        show(events.take());
        attempt("dead", () -> fragile.schedule(task(() -> {}), 1));

        new Timer(true).schedule(task(() -> show("never")), 60_000);
        Timer last = new Timer("last", false);
        last.schedule(task(() -> {
            show("outlives main");
            last.cancel();
        }), 5);
    }
}

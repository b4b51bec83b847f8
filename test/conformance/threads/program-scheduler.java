// Tasks that wait, kept in records, enums, arrays and queues.
import java.util.*;
import java.util.concurrent.*;

public class ProgramScheduler {
    static void nap(int ms) {
        try {
            Thread.sleep(ms);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    record Task(String name, int priority, Runnable body) implements Comparable<Task> {
        Task {
            Objects.requireNonNull(body);
        }

        public int compareTo(Task o) {
            return priority - o.priority;
        }
    }

    sealed interface Step {
        record Run(Runnable action) implements Step {}

        record Pause(int ms) implements Step {}
    }

    enum Command implements Runnable {
        HELLO(() -> System.out.println("hello")),
        REST(() -> nap(1));
        private final Runnable action;

        Command(Runnable action) {
            this.action = action;
        }

        public void run() {
            action.run();
        }
    }

    static void fill(Collection<Task> into, Exchanger<String> ex) {
        into.add(
                new Task(
                        "swap",
                        2,
                        () -> {
                            try {
                                System.out.println(ex.exchange("worker"));
                            } catch (InterruptedException e) {
                            }
                        }));
        into.add(new Task("first", 1, Command.HELLO));
        into.add(new Task("rest", 3, Command.REST));
    }

    public static void main(String[] args) throws Exception {
        PriorityBlockingQueue<Task> queue = new PriorityBlockingQueue<>();
        Exchanger<String> ex = new Exchanger<>();
        fill(queue, ex);
        Thread worker =
                new Thread(
                        () -> {
                            Task t;
                            while ((t = queue.poll()) != null) {
                                t.body().run();
                                System.out.println(t.name());
                            }
                        });
        worker.start();
        String got = ex.exchange("main");
        worker.join();
        System.out.println(got);
        Step[] steps = {new Step.Pause(1), new Step.Run(() -> nap(2)), new Step.Run(Command.HELLO)};
        for (Step step : steps)
            switch (step) {
                case Step.Run(Runnable action) -> action.run();
                case Step.Pause(int ms) -> nap(ms);
            }
        Object o = (Runnable) () -> nap(1);
        if (o instanceof Runnable r) r.run();
        Runnable chosen =
                switch (args.length) {
                    case 0 -> () -> nap(1);
                    default -> null;
                };
        chosen.run();
        Optional.of(chosen).ifPresent(Runnable::run);
        Runnable[] copy = new Runnable[1];
        System.arraycopy(new Runnable[] {chosen}, 0, copy, 0, 1);
        copy[0].run();
    }
}

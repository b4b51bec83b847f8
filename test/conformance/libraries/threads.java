import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

/** Each layer that `--split` makes of this meets threads in another way. */
public class Main {
    static class Slow extends Job {
        @Override int work(int n) throws InterruptedException {
            Thread.sleep(1);
            return super.work(n) + 1;
        }
    }

    static class Quick extends Job {
        @Override int work(int n) { return -n; }
    }

    static class Sleepy implements Source {
        public String next() {
            Job.nap();
            return "sleepy";
        }
    }

    public static void main(String[] args) throws Exception {
        for (Job job : List.of(new Job(), new Slow(), new Quick())) System.out.println(job.twice(3));
        System.out.println(Source.both(new Sleepy(), () -> "plain"));

        Pipe pipe = new Pipe();
        List<Thread> senders = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            senders.add(Starter.start(() -> {
                for (int n = 1; n <= 5; n++) pipe.send(n);
            }));
        }
        AtomicInteger sum = new AtomicInteger();
        Thread receiver = Starter.start(() -> {
            for (int n = 0; n < 15; n++) sum.addAndGet(pipe.receive());
        });
        for (Thread sender : senders) sender.join();
        receiver.join();
        System.out.println("received " + sum);

        Flag flag = new Flag();
        Starter.start(flag::raise);
        while (!flag.isRaised()) {}
        System.out.println("raised");

        Relay relay = new Relay();
        Starter.start(relay::raise);
        while (!relay.isRaised()) {}
        System.out.println("relayed");

        Spinner spinner = new Spinner();
        Thread spinning = Starter.start(spinner);
        Job.nap();
        spinner.stop();
        spinning.join();
        System.out.println("stopped");

        Ledger ledger = new Ledger();
        Starter.start(() -> ledger.add(Job::nap)).join();
        System.out.println("total " + ledger.total());

        Exchanger<String> table = new Exchanger<>();
        Runnable trade = () -> {
            try {
                for (int i = 0; i < 3; i++) table.exchange("card");
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        Crew.runAll(List.of(trade, trade));
        System.out.println("traded");
    }
}

class Job {
    static void nap() {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    int work(int n) throws InterruptedException {
        nap();
        return n * 2;
    }

    final int twice(int n) throws InterruptedException { return work(work(n)); }
}

interface Source {
    String next();

    static String both(Source a, Source b) { return a.next() + " " + b.next(); }
}

class Starter {
    static Thread start(Runnable task) {
        Thread thread = new Thread(task);
        thread.start();
        return thread;
    }
}

class Crew {
    static void runAll(List<Runnable> tasks) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (Runnable task : tasks) threads.add(new Thread(() -> task.run()));
        for (Thread thread : threads) thread.start();
        for (Thread thread : threads) thread.join();
    }
}

class Pipe {
    private final BlockingQueue<Integer> slot = new ArrayBlockingQueue<>(1);

    void send(int n) {
        try {
            slot.put(n);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    int receive() {
        try {
            return slot.take();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}

class Flag {
    private volatile boolean raised;

    void raise() { raised = true; }

    boolean isRaised() { return raised; }
}

class Relay {
    private final Flag flag = new Flag();

    void raise() { flag.raise(); }

    boolean isRaised() { return flag.isRaised(); }
}

class Spinner implements Runnable {
    private volatile boolean running = true;
    long rounds;

    public void run() {
        while (running) rounds++;
    }

    void stop() { running = false; }
}

class Ledger {
    private int total;

    synchronized void add(Runnable meanwhile) {
        int before = total;
        meanwhile.run();
        total = before + 1;
    }

    synchronized int total() { return total; }
}

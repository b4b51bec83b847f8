import java.util.*;

public class Main {
    static final List<String> LOG = Collections.synchronizedList(new ArrayList<>());

    static void pause(int millis) {
        try { Thread.sleep(millis); } catch (InterruptedException e) { throw new IllegalStateException(e); }
    }

    static class Slow {
        static int value = 1;
        static {
            LOG.add("initializing");
            pause(10);
            Thread.yield();
            value = 2;
        }
    }

    static class Helper implements Runnable {
        int result;
        public void run() { pause(1); result = 42; }
    }

    static class Delegating {
        static final int ANSWER;
        static {
            Helper helper = new Helper();
            Thread thread = new Thread(helper);
            thread.start();
            try { thread.join(); } catch (InterruptedException e) { throw new IllegalStateException(e); }
            ANSWER = helper.result;
        }
    }

    static class Broken {
        static int value = Integer.parseInt("x");
    }

    static class Sleepy {
        static int made;
        Sleepy() {
            pause(10);
            synchronized (Sleepy.class) { made++; }
        }
    }

    static void runAll(int count, Runnable task) throws InterruptedException {
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < count; i++) threads.add(new Thread(task, "worker-" + i));
        for (Thread thread : threads) thread.start();
        for (Thread thread : threads) thread.join();
    }

    public static void main(String[] args) throws Exception {
        runAll(3, () -> LOG.add("saw " + Slow.value));
        System.out.println(LOG + " " + Delegating.ANSWER);
        runAll(1, () -> {
            try { Broken.value++; } catch (ExceptionInInitializerError e) { System.out.println(e.getCause()); }
        });
        try { Broken.value++; } catch (NoClassDefFoundError e) { System.out.println(e.getCause().getMessage()); }
        runAll(1000, () -> new Sleepy());
        System.out.println(Sleepy.made);
    }
}

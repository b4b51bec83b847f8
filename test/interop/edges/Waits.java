import java.util.concurrent.*;

public class Waits {
    private int count;
    private static final ThreadLocal<String> NOTE = new ThreadLocal<>();

    public static int twice(int value, long millis) throws InterruptedException {
        Thread.sleep(millis);
        if (value < 0) throw new IllegalArgumentException("negative");
        return value * 2;
    }

    public synchronized int next() throws InterruptedException {
        int seen = count;
        Thread.sleep(2);
        return count = seen + 1;
    }

    public static String note(String text) throws InterruptedException {
        NOTE.set(text);
        Thread.sleep(2);
        return Thread.currentThread().getName() + " " + NOTE.get();
    }

    public static String await(CountDownLatch latch) throws InterruptedException {
        latch.await();
        return "opened";
    }

    public static void spinInBackground() {
        Thread busy = new Thread(() -> {
            while (true) {}
        });
        busy.setDaemon(true);
        busy.start();
    }

    public static class Job implements Callable<String> {
        @Override
        public String call() throws InterruptedException {
            return "job " + twice(2, 1);
        }
    }
}

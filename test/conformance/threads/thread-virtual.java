import java.io.IOException;
import java.util.concurrent.*;
import java.util.concurrent.atomic.AtomicInteger;

public class Main {
    static final ScopedValue<Integer> REQUEST = ScopedValue.newInstance();
    static final ThreadLocal<Integer> LOCAL = new ThreadLocal<>();

    static boolean keepsItsValues(int id) throws InterruptedException {
        LOCAL.set(id);
        Thread.sleep(5);
        return REQUEST.get() == id && LOCAL.get() == id && Thread.currentThread().isVirtual();
    }

    public static void main(String[] args) throws Exception {
        AtomicInteger kept = new AtomicInteger();
        try (var executor = Executors.newVirtualThreadPerTaskExecutor()) {
            for (int i = 0; i < 2000; i++) {
                int id = i;
                executor.submit(() -> ScopedValue.where(REQUEST, id).call(() -> keepsItsValues(id)) ? kept.incrementAndGet() : 0);
            }
        }
        System.out.println(kept + " " + LOCAL.get());

        try {
            ScopedValue.where(REQUEST, 1).call(() -> {
                Thread.sleep(1);
                throw new IOException("from " + REQUEST.get());
            });
        } catch (IOException e) {
            System.out.println(e + " " + REQUEST.isBound());
        }

        Thread.ofVirtual()
                .uncaughtExceptionHandler((thread, e) -> System.out.println("[" + thread.getName() + "] " + e))
                .start(() -> REQUEST.orElseThrow(() -> new IllegalStateException("unbound")))
                .join();

        // Neither of these keeps the program alive.
        ThreadFactory daemons = Thread.ofPlatform().name("daemon-", 0).daemon().factory();
        System.out.println(Executors.newFixedThreadPool(1, daemons).submit(() -> Thread.currentThread().getName()).get());
        Executors.newVirtualThreadPerTaskExecutor().submit(() -> {
            Thread.sleep(60_000);
            System.out.println("too late");
            return null;
        });
    }
}

import static java.util.concurrent.TimeUnit.*;
import static org.junit.jupiter.api.Assertions.*;

import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.*;
import org.junit.jupiter.params.provider.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
public class ThreadsTest {
    private static final BlockingQueue<String> requests = new SynchronousQueue<>();
    private static final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private static final Duration BRIEF = Duration.ofMillis(20);
    private static final Duration LONG = Duration.ofMinutes(1);
    private ExecutorService pool;

    @BeforeEach void open() { pool = Executors.newFixedThreadPool(2); }

    @AfterEach void close() throws InterruptedException {
        Thread.interrupted();
        pool.shutdownNow();
        assertTrue(pool.awaitTermination(1, MINUTES));
    }

    private static int slowly(int n) throws InterruptedException {
        Thread.sleep(1);
        return n;
    }

    @Test void aLeavesAThreadRunning() {
        Thread echo = new Thread(() -> {
            try {
                while (true) replies.put(requests.take() + "!");
            } catch (InterruptedException e) {}
        });
        echo.setDaemon(true);
        echo.start();
    }

    @Test void bMeetsThatThread() throws InterruptedException {
        requests.put("hello");
        System.out.println(replies.take());
    }

    @ParameterizedTest @ValueSource(ints = {1, 2})
    void futures(int n) throws Exception {
        assertEquals(n, pool.submit(() -> slowly(n)).get());
    }

    @Test void failureInAFuture() {
        Future<?> failing = pool.submit(() -> 1 / slowly(0));
        System.out.println(assertThrows(ExecutionException.class, failing::get).getCause());
    }

    @Test void failureInAThreadIsNotTheTests() throws InterruptedException {
        Thread thread = new Thread(() -> fail("elsewhere"));
        thread.setUncaughtExceptionHandler((t, e) -> System.out.println(e.getMessage()));
        thread.start();
        thread.join();
    }

    @Test void assertionsInAThreadWaitForTheTest() throws Exception {
        BlockingQueue<Integer> slot = new SynchronousQueue<>();
        Future<Integer> last = pool.submit(() -> {
            assertDoesNotThrow(() -> { slot.put(1); slot.put(2); });
            assertThrows(InterruptedException.class, () -> { slot.put(3); Thread.sleep(600_000); });
            assertThrowsExactly(ArithmeticException.class, () -> slowly(1 / slot.take()));
            org.junit.Assert.assertThrows(ArithmeticException.class, () -> slowly(1 / slot.take()));
            System.out.println(assertThrows(AssertionError.class, () -> assertThrows(Error.class, slot::take)).getMessage());
            return assertDoesNotThrow(() -> slot.take());
        });
        for (int i = 1; i <= 3; i++) assertEquals(i, slot.take());
        pool.shutdownNow();
        for (int i : new int[] {0, 0, 4, 5}) slot.put(i);
        assertEquals(5, last.get());
    }

    @Test void polls() {
        AtomicBoolean done = new AtomicBoolean();
        pool.execute(() -> done.set(true));
        while (!done.get()) {}
    }

    @Test @Timeout(60) void timeoutIsNotReached() throws InterruptedException { slowly(1); }

    @Test @Timeout(value = 20, unit = MILLISECONDS) void timeoutInterruptsASleep() {
        try {
            Thread.sleep(600_000);
        } catch (InterruptedException e) {
            System.out.println("interrupted");
        }
    }

    @Test @Timeout(value = 20, unit = MILLISECONDS) void timeoutInterruptsAWait() throws InterruptedException {
        new CountDownLatch(1).await();
    }

    @Test @Timeout(value = 20, unit = MILLISECONDS) void timeoutInterruptsPolling() {
        while (!Thread.currentThread().isInterrupted()) {}
    }

    @Test void withinTime() {
        assertEquals(1, assertTimeout(LONG, () -> slowly(1)));
        assertEquals(2, assertTimeoutPreemptively(LONG, () -> pool.submit(() -> slowly(2)).get()));
        assertThrows(AssertionError.class, () -> assertTimeout(Duration.ofMillis(1), () -> Thread.sleep(10)));
    }

    @Test void withinTimePreemptively() throws InterruptedException {
        BlockingQueue<String> queue = new LinkedBlockingQueue<>();
        List<org.junit.jupiter.api.function.Executable> endless =
            List.of(() -> Thread.sleep(600_000), queue::take, () -> new CompletableFuture<>().join());
        for (var block : endless) {
            System.out.println(assertThrows(AssertionError.class, () -> assertTimeoutPreemptively(BRIEF, block)).getMessage());
        }
        assertFalse(Thread.interrupted());
        assertEquals(3, slowly(3));
    }

    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Interrupts {
        @Test void aLeavesTheStatusSet() { Thread.currentThread().interrupt(); }

        @Test void bFindsItClear() { assertFalse(Thread.interrupted()); }
    }

    public static class Vintage {
        @org.junit.Test(timeout = 20) public void sleeps() throws InterruptedException { Thread.sleep(600_000); }
    }

    public static class VintageRule {
        @org.junit.Rule public org.junit.rules.Timeout limit = org.junit.rules.Timeout.millis(20);

        @org.junit.Test public void waits() throws InterruptedException { new Semaphore(0).acquire(); }
    }
}

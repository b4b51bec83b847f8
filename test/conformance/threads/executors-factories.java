import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

/** Virtual threads and work stealing, the waits of TimeUnit, and parallel streams. */
public class Main {
    static void virtualThreads() throws Exception {
        CountDownLatch all = new CountDownLatch(500);
        List<Future<Integer>> futures = new ArrayList<>();
        ExecutorService closed;
        try (ExecutorService executor = Executors.newVirtualThreadPerTaskExecutor()) {
            closed = executor;
            for (int i = 0; i < 500; i++) {
                int n = i;
                futures.add(executor.submit(() -> { all.countDown(); all.await(); TimeUnit.MILLISECONDS.sleep(2); return n; }));
            }
            System.out.println(executor.submit(() -> {
                Thread self = Thread.currentThread();
                return self.isVirtual() + " " + self.isDaemon() + " '" + self.getName() + "'";
            }).get());
            try {
                executor.invokeAny(List.<Callable<String>>of());
            } catch (IllegalArgumentException e) {
                System.out.println(e);
            }
        }
        System.out.println(futures.stream().mapToInt(Future::resultNow).sum() + " " + closed.isTerminated());
        try {
            closed.execute(() -> {});
        } catch (RejectedExecutionException e) {
            System.out.println(e);
        }
    }

    static void workStealing() throws Exception {
        try (ExecutorService pool = Executors.newWorkStealingPool(3)) {
            CyclicBarrier three = new CyclicBarrier(3);
            Callable<Integer> meet = () -> three.await();
            int sum = 0;
            for (Future<Integer> future : List.of(pool.submit(meet), pool.submit(meet), pool.submit(meet))) sum += future.get();
            System.out.println(sum + " " + ((ForkJoinPool) pool).getAsyncMode());
            System.out.println(pool.submit(() -> IntStream.rangeClosed(1, 1000).parallel().filter(n -> n % 3 == 0).sum()).get());
            try {
                pool.invokeAny(List.<Callable<String>>of());
            } catch (IllegalArgumentException e) {
                System.out.println(e);
            }
        }
        try (ExecutorService pool = Executors.newSingleThreadExecutor()) {
            pool.invokeAny(List.<Callable<String>>of());
        } catch (IllegalArgumentException e) {
            System.out.println(e);
        }
    }

    static void timeUnits() throws Exception {
        Object lock = new Object();
        long start = System.nanoTime();
        synchronized (lock) { TimeUnit.MICROSECONDS.timedWait(lock, 2500); }
        TimeUnit.NANOSECONDS.sleep(1_500_000);
        System.out.println(System.nanoTime() - start >= 4_000_000);
        Thread sleeper = Thread.ofPlatform().start(() -> {
            try {
                TimeUnit.DAYS.sleep(Long.MAX_VALUE);
            } catch (InterruptedException e) {
                System.out.println("woken");
            }
        });
        TimeUnit.MILLISECONDS.timedJoin(sleeper, 2);
        TimeUnit.SECONDS.timedJoin(sleeper, 0);
        TimeUnit.SECONDS.timedWait(lock, -1);
        System.out.println(sleeper.isAlive());
        sleeper.interrupt();
        TimeUnit.MINUTES.timedJoin(sleeper, 1);
        Thread.currentThread().interrupt();
        TimeUnit.SECONDS.sleep(0);
        System.out.println(Thread.interrupted());
        try {
            TimeUnit.SECONDS.timedWait(lock, 1);
        } catch (IllegalMonitorStateException e) {
            System.out.println(e);
        }
    }

    static int slowSquare(int n) {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return n * n;
    }

    static void parallelStreams() {
        List<Integer> numbers = IntStream.rangeClosed(1, 12).boxed().toList();
        System.out.println(numbers.parallelStream().map(Main::slowSquare).toList());
        LongAdder sum = new LongAdder();
        numbers.parallelStream().forEach(n -> sum.add(slowSquare(n)));
        System.out.println(sum + " " + new TreeMap<>(numbers.parallelStream().collect(Collectors.groupingByConcurrent(n -> n % 3, Collectors.counting()))));
        System.out.println(numbers.parallelStream().map(n -> CompletableFuture.supplyAsync(() -> slowSquare(n))).map(CompletableFuture::join).reduce(0, Integer::sum));
        numbers.parallelStream().limit(3).forEachOrdered(System.out::println);
    }

    public static void main(String[] args) throws Exception {
        virtualThreads();
        workStealing();
        timeUnits();
        parallelStreams();
    }
}

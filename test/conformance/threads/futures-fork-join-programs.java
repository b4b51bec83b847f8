import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

public class Main {
    static class Fibonacci extends RecursiveTask<Integer> {
        private final int n;
        Fibonacci(int n) { this.n = n; }
        @Override protected Integer compute() {
            if (n < 2) return n;
            Fibonacci left = new Fibonacci(n - 1);
            left.fork();
            return new Fibonacci(n - 2).compute() + left.join();
        }
    }

    static class MergeSort extends RecursiveAction {
        private final int[] values;
        private final int from, to;
        MergeSort(int[] values, int from, int to) { this.values = values; this.from = from; this.to = to; }
        @Override protected void compute() {
            if (to - from < 2) return;
            int middle = (from + to) >>> 1;
            invokeAll(new MergeSort(values, from, middle), new MergeSort(values, middle, to));
            int[] left = Arrays.copyOfRange(values, from, middle);
            for (int i = 0, j = middle, k = from; i < left.length; k++) values[k] = j == to || left[i] <= values[j] ? left[i++] : values[j++];
        }
    }

    static class Nodes extends RecursiveTask<Long> {
        private final int depth;
        Nodes(int depth) { this.depth = depth; }
        @Override protected Long compute() {
            List<Nodes> children = new ArrayList<>();
            for (int i = 0; i < depth; i++) children.add(new Nodes(depth - 1));
            if (depth % 2 == 0) return 1 + ForkJoinTask.invokeAll(children).stream().mapToLong(ForkJoinTask::join).sum();
            children.forEach(ForkJoinTask::fork);
            return 1 + children.stream().mapToLong(Nodes::join).sum();
        }
    }

    static class Total extends CountedCompleter<Long> {
        final int from, to;
        final AtomicLong sum;
        Total(Total parent, int from, int to, AtomicLong sum) { super(parent); this.from = from; this.to = to; this.sum = sum; }
        @Override public void compute() {
            if (from == -7) throw new Error("bad leaf") {};
            if (to - from == 1) sum.addAndGet(from);
            else {
                setPendingCount(2);
                new Total(this, from, (from + to) >> 1, sum).fork();
                new Total(this, (from + to) >> 1, to, sum).fork();
            }
            tryComplete();
        }
        @Override public void onCompletion(CountedCompleter<?> caller) { if (getCompleter() == null) System.out.println("root done"); }
        @Override public Long getRawResult() { return sum.get(); }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(ForkJoinPool.commonPool().invoke(new Fibonacci(18)) + " " + new Fibonacci(10).fork().join());
        AtomicInteger starts = new AtomicInteger();
        ForkJoinPool.ForkJoinWorkerThreadFactory factory = owner -> new ForkJoinWorkerThread(owner) {
            @Override protected void onStart() { super.onStart(); starts.incrementAndGet(); setName("custom-" + getPoolIndex()); }
        };
        try (ForkJoinPool pool = new ForkJoinPool(2, factory, null, false)) {
            int[] values = new Random(1).ints(2000, 0, 100).toArray(), expected = values.clone();
            pool.invoke(new MergeSort(values, 0, values.length));
            Arrays.parallelSort(expected);
            System.out.println(Arrays.equals(values, expected) + " " + pool.invoke(new Nodes(5)));
            System.out.println(pool.invoke(new Total(null, 0, 1000, new AtomicLong())));
            try {
                pool.invoke(new Total(null, -8, 0, new AtomicLong()));
            } catch (Error e) {
                System.out.println(e.getMessage());
            }
            System.out.println(pool.submit(() -> IntStream.rangeClosed(1, 100).parallel()
                .filter(i -> Thread.currentThread().getName().startsWith("custom-")).sum()).get());
            System.out.println(pool.awaitQuiescence(5, TimeUnit.SECONDS) + " " + (starts.get() > 0) + " " + ForkJoinTask.inForkJoinPool());
        }

        ForkJoinPool single = new ForkJoinPool(1);
        CountDownLatch latch = new CountDownLatch(1);
        ForkJoinTask<String> waiter = single.submit(() -> {
            ForkJoinPool.managedBlock(new ForkJoinPool.ManagedBlocker() {
                public boolean block() throws InterruptedException { latch.await(); return true; }
                public boolean isReleasable() { return latch.getCount() == 0; }
            });
            return "released";
        });
        single.execute(latch::countDown);
        System.out.println(waiter.get());
        CountDownLatch ticks = new CountDownLatch(3);
        ScheduledFuture<?> ticker = single.scheduleAtFixedRate(ticks::countDown, 0, 2, TimeUnit.MILLISECONDS);
        ticks.await();
        ScheduledFuture<String> late = single.schedule(() -> "after shutdown", 20, TimeUnit.MILLISECONDS);
        single.shutdown();
        System.out.println(late.get() + " " + single.awaitTermination(5, TimeUnit.SECONDS) + " " + ticker.isCancelled());

        AtomicInteger running = new AtomicInteger(), peak = new AtomicInteger();
        ExecutorService stealing = Executors.newWorkStealingPool(2);
        List<Callable<Integer>> jobs = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            int n = i;
            jobs.add(() -> { peak.accumulateAndGet(running.incrementAndGet(), Math::max); Thread.sleep(3); running.decrementAndGet(); return n * n; });
        }
        for (Future<Integer> job : stealing.invokeAll(jobs)) System.out.print(job.get() + " ");
        System.out.println(peak.get() <= 3);
        stealing.shutdown();

        long[] sums = new long[6];
        Arrays.parallelSetAll(sums, i -> i);
        Arrays.parallelPrefix(sums, Long::sum);
        ConcurrentMap<Boolean, Long> evens = IntStream.range(0, 99).boxed().parallel()
            .collect(Collectors.groupingByConcurrent(i -> i % 2 == 0, Collectors.counting()));
        ConcurrentHashMap<Boolean, Long> map = new ConcurrentHashMap<>(evens);
        System.out.println(Arrays.toString(sums) + " " + map.reduceValues(1, Long::sum) + " " + map.search(1, (k, v) -> v == 50 ? k : null));
    }
}

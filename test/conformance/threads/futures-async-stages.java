import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.stream.*;

public class Main {
    record Quote(String shop, int price) {}

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new CompletionException(e);
        }
    }

    static Quote ask(String shop) {
        pause(2);
        if (shop.isEmpty()) throw new IllegalArgumentException("no shop");
        return new Quote(shop, shop.length() * 10);
    }

    static CompletableFuture<Integer> retry(AtomicInteger attempts) {
        return CompletableFuture.supplyAsync(() -> {
            if (attempts.incrementAndGet() < 3) throw new IllegalStateException("again");
            return attempts.get();
        }, CompletableFuture.delayedExecutor(2, TimeUnit.MILLISECONDS)).exceptionallyCompose(t -> retry(attempts));
    }

    static CompletableFuture<Long> sum(int n, long total) {
        return n == 0 ? CompletableFuture.completedFuture(total)
            : CompletableFuture.supplyAsync(() -> total + n).thenComposeAsync(next -> sum(n - 1, next));
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3, task -> new Thread(task, "shopper"));
        List<CompletableFuture<Quote>> quotes = Stream.of("corner", "", "mall")
            .map(shop -> CompletableFuture.supplyAsync(() -> ask(shop), pool).exceptionally(t -> new Quote(t.getCause().getMessage(), 0)))
            .collect(Collectors.toList());
        CompletableFuture<Void> all = CompletableFuture.allOf(quotes.toArray(new CompletableFuture[0]));
        System.out.println(all.thenApply(v -> quotes.stream().map(CompletableFuture::join).toList()).get());
        Void nothing = all.join();
        System.out.println(nothing + " " + quotes.get(0).thenApplyAsync(q -> Thread.currentThread().getName(), pool).join());
        quotes.get(0).thenAcceptBothAsync(quotes.get(2), (a, b) -> System.out.println(a.price() + b.price()))
            .whenComplete((v, t) -> System.out.println(t == null ? "fine" : t.getMessage())).join();
        String text = quotes.get(1).handle((quote, t) -> {
            if (t != null) return t.getMessage();
            return quote.shop();
        }).get(1, TimeUnit.SECONDS);
        System.out.println(text);

        // Two dependents that wait for each other.
        CountDownLatch attached = new CountDownLatch(1);
        BlockingQueue<String> there = new LinkedBlockingQueue<>(), back = new LinkedBlockingQueue<>();
        List<CompletableFuture<String>> talks = new ArrayList<>();
        for (var ends : List.of(List.of(there, back), List.of(back, there))) {
            talks.add(CompletableFuture.runAsync(() -> {
                try { attached.await(); } catch (InterruptedException e) { throw new CompletionException(e); }
            }, pool).thenApply(v -> {
                String heard = "";
                try {
                    for (int i = 0; i < 3; i++) { ends.get(0).put("m" + i); heard += ends.get(1).take(); }
                } catch (InterruptedException e) {
                    throw new CompletionException(e);
                }
                return heard;
            }));
        }
        attached.countDown();
        pool.close();
        for (CompletableFuture<String> talk : talks) System.out.println(talk.join());

        // Each task of the common pool joins one that is submitted after it.
        CompletableFuture<Integer> last = new CompletableFuture<>(), head = last;
        for (int i = 0; i < 20; i++) {
            CompletableFuture<Integer> next = head;
            head = CompletableFuture.supplyAsync(() -> next.join() + 1);
        }
        CompletableFuture.runAsync(() -> last.complete(0));
        System.out.println(head.join() + " " + retry(new AtomicInteger()).join() + " " + sum(500, 0).join());

        CompletableFuture<String> never = new CompletableFuture<>();
        try {
            never.get(2, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            System.out.println(e + " " + never.getNumberOfDependents());
        }
        System.out.println(never.copy().completeOnTimeout("fallback", 2, TimeUnit.MILLISECONDS).join());
        try {
            never.copy().orTimeout(2, TimeUnit.MILLISECONDS).join();
        } catch (CompletionException e) {
            System.out.println(e);
        }
        System.out.println(CompletableFuture.supplyAsync(() -> "quick").orTimeout(1, TimeUnit.HOURS).join());
        Object winner = CompletableFuture.anyOf(never, CompletableFuture.supplyAsync(() -> ask("only"))).get();
        System.out.println(winner);

        Thread.currentThread().interrupt();
        try {
            never.get();
        } catch (InterruptedException e) {
            System.out.println("interrupted " + Thread.currentThread().isInterrupted());
        }
        Thread.currentThread().interrupt();
        System.out.println(CompletableFuture.supplyAsync(() -> ask("patient")).join() + " " + Thread.interrupted());

        CompletionStage<Integer> stage = CompletableFuture.completedStage("abc").thenApplyAsync(String::length);
        System.out.println(stage.thenCombine(CompletableFuture.completedFuture(2L), (a, b) -> a * b).toCompletableFuture().join());
        CompletableFuture.runAsync(() -> { pause(60_000); System.out.println("a daemon does not hold the program"); });
    }
}

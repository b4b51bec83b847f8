package futures;

import java.util.concurrent.*;

public class Prices {
    public static CompletableFuture<String> quote(String item) {
        return CompletableFuture.supplyAsync(() -> {
            try {
                Thread.sleep(5);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
            if (item.isEmpty()) throw new IllegalArgumentException("no item");
            return item + ": " + item.length();
        });
    }

    public static CompletableFuture<String> shout(CompletableFuture<String> text) {
        return text.thenApplyAsync(String::toUpperCase);
    }

    public static CompletableFuture<String> never() {
        return new CompletableFuture<String>().orTimeout(5, TimeUnit.MILLISECONDS);
    }

    public static String waitFor(CompletableFuture<String> text) {
        return "got " + text.join();
    }
}

import java.util.*;
import java.util.concurrent.*;

public class Main {
    static final StringBuilder log = new StringBuilder();

    static CompletableFuture<Void> note(CompletableFuture<?> source, String name) {
        return source.thenRun(() -> log.append(name).append(' '));
    }

    static void show(String title) {
        System.out.println(title + ": " + log.toString().trim());
        log.setLength(0);
    }

    static void tree(CompletableFuture<?> source, String name, int depth, int width) {
        for (int i = 0; depth > 0 && i < width; i++) tree(note(source, name + i), name + i, depth - 1, width);
    }

    public static void main(String[] args) {
        for (int[] shape : new int[][] {{1, 4}, {2, 2}, {2, 3}, {3, 2}}) {
            CompletableFuture<String> root = new CompletableFuture<>();
            tree(root, "", shape[0], shape[1]);
            System.out.println(root.getNumberOfDependents() + " " + root.toString().replaceAll("@\\w+", ""));
            root.complete("x");
            show("tree " + Arrays.toString(shape));
        }

        CompletableFuture<String> a = new CompletableFuture<>(), b = new CompletableFuture<>();
        note(b, "b1");
        tree(a.thenCombine(b, (x, y) -> log.append("both ")), "c", 1, 2);
        tree(a.applyToEither(b, x -> log.append("either ")), "e", 1, 2);
        note(b, "b2");
        System.out.println(a.getNumberOfDependents() + " " + b.getNumberOfDependents());
        a.complete("a");
        System.out.println(a.getNumberOfDependents() + " " + b.getNumberOfDependents());
        b.complete("b");
        show("pairs");

        CompletableFuture<String> outer = new CompletableFuture<>(), inner = new CompletableFuture<>();
        note(outer, "o1");
        tree(outer.thenCompose(x -> inner), "k", 1, 3);
        note(outer, "o2");
        note(inner, "i1");
        outer.complete("o");
        note(inner, "i2");
        inner.complete("i");
        show("compose");

        CompletableFuture<String> first = new CompletableFuture<>();
        note(first, "f1");
        tree(first.thenRunAsync(() -> log.append("direct "), Runnable::run), "d", 1, 3);
        note(first, "f2");
        first.complete("f");
        show("direct executor");

        CompletableFuture<String> again = new CompletableFuture<>();
        note(again, "r1");
        again.thenRun(() -> { log.append("in "); note(again, "late"); again.complete("no"); log.append("out "); });
        note(again, "r2");
        again.complete("yes");
        show("reentrant");

        CompletableFuture<String> p = new CompletableFuture<>(), q = new CompletableFuture<>(), r = new CompletableFuture<>();
        note(r, "r1");
        tree(CompletableFuture.allOf(p, q, r), "all", 1, 2);
        tree(CompletableFuture.anyOf(p, q, r), "any", 1, 2);
        note(r, "r2");
        q.complete("q");
        System.out.println(p.getNumberOfDependents() + " " + r.getNumberOfDependents());
        p.complete("p");
        r.complete("r");
        show("all and any");

        Queue<Runnable> queue = new ArrayDeque<>();
        CompletableFuture<String> source = new CompletableFuture<>();
        note(source, "s1");
        tree(source.thenRunAsync(() -> log.append("queued "), queue::add), "q", 2, 2);
        source.thenRunAsync(() -> log.append("never "), queue::add).cancel(true);
        CompletableFuture<Void> dropped = source.thenRunAsync(() -> log.append("dropped "), queue::add);
        source.complete("s");
        dropped.cancel(false);
        log.append(queue.size()).append(' ');
        queue.forEach(Runnable::run);
        show("queued");

        CompletableFuture<Integer> start = new CompletableFuture<>(), end = start, composed = start;
        for (int i = 0; i < 100_000; i++) end = end.thenApply(n -> n + 1);
        for (int i = 0; i < 20_000; i++) composed = composed.thenCompose(n -> CompletableFuture.completedFuture(n + 2));
        start.complete(0);
        System.out.println(end.join() + " " + composed.join());
    }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class Main {
    static String chain(Throwable t) {
        if (t == null) return "none";
        String text = t.getClass().getSimpleName() + "(" + t.getMessage() + ")";
        if (t.getSuppressed().length > 0) text += Arrays.toString(t.getSuppressed());
        return t.getCause() == null ? text : text + " < " + chain(t.getCause());
    }

    static String attempt(Callable<?> action) {
        try {
            return String.valueOf(action.call());
        } catch (Throwable t) {
            return chain(t);
        }
    }

    static void show(String name, CompletableFuture<?> f) {
        System.out.println(name + " " + f.state() + " " + f.isCancelled() + " " + f.toString().replaceAll("^.*?@\\w+", ""));
    }

    static void inspect(String name, CompletableFuture<String> f) {
        show(name, f);
        if (f.isDone()) System.out.println("  get " + attempt(f::get) + "\n  join " + attempt(f::join));
        System.out.println("  getNow " + attempt(() -> f.getNow("absent")));
        System.out.println("  resultNow " + attempt(f::resultNow) + "\n  exceptionNow " + attempt(f::exceptionNow));
    }

    static <T> CompletableFuture<T> failed(String message) {
        return CompletableFuture.failedFuture(new IllegalStateException(message));
    }

    static <T> T fail(String message) {
        throw new IllegalArgumentException(message);
    }

    static class Traced<T> extends CompletableFuture<T> {
        @Override public <U> CompletableFuture<U> newIncompleteFuture() { return new Traced<>(); }
        @Override public Executor defaultExecutor() { return task -> { System.out.println("own executor"); task.run(); }; }
        @Override public boolean complete(T value) { System.out.println("complete " + value); return super.complete(value); }
        String then(String next) { return join() + " then " + next; }
    }

    public static void main(String[] args) {
        CompletableFuture<String> ok = CompletableFuture.completedFuture("ok"), never = new CompletableFuture<>();
        CompletableFuture<String> cancelled = new CompletableFuture<>();
        System.out.println(cancelled.cancel(true) + " " + cancelled.cancel(true) + " " + ok.cancel(true));
        inspect("ok", ok);
        inspect("never", never);
        inspect("failed", failed("a"));
        inspect("dependent", Main.<String>failed("a").thenApply(x -> x));
        inspect("cancelled", cancelled);
        inspect("after cancelled", cancelled.thenApply(x -> x));
        inspect("no cause", CompletableFuture.failedFuture(new CompletionException(null)));
        inspect("own cancellation", CompletableFuture.failedFuture(new CancellationException("mine")));
        show("thrown", ok.thenApply(x -> fail("b")));
        show("thrown wrapped", ok.thenApply(x -> { throw new CompletionException("w", new Error("e")); }));
        show("handle", failed("a").handle((x, t) -> x + " " + chain(t)));
        CompletableFuture<Object> watched = failed("a").whenComplete((x, t) -> fail("b"));
        System.out.println(attempt(watched::join));
        show("whenComplete", ok.whenComplete((x, t) -> fail("b")));
        show("exceptionally", failed("a").exceptionally(t -> fail("c")));
        show("exceptionallyCompose", failed("a").exceptionallyCompose(t -> failed("d")));
        show("compose null", ok.thenCompose(x -> null).handle((x, t) -> { throw new Error(t.getCause().getClass().getName()); }));
        show("combine", failed("a").thenCombine(failed("b"), (x, y) -> x));
        show("combine waits", failed("a").thenCombine(never, (x, y) -> x));
        show("either", Main.<String>failed("a").applyToEither(ok, x -> x));
        show("allOf", CompletableFuture.allOf(ok, ok, failed("c"), failed("d"), failed("e")));
        show("allOf one", CompletableFuture.allOf(failed("c")));
        show("allOf none", CompletableFuture.allOf());
        show("anyOf", CompletableFuture.anyOf(never, failed("c"), ok));
        show("anyOf none", CompletableFuture.anyOf());
        show("copy", cancelled.copy());

        int[] calls = {0};
        Executor refusing = task -> { calls[0]++; throw new RejectedExecutionException("full"); };
        System.out.println(attempt(() -> CompletableFuture.supplyAsync(() -> 1, refusing)));
        List<Function<CompletableFuture<String>, CompletableFuture<?>>> stages = List.of(
            f -> f.thenApplyAsync(x -> x, refusing),
            f -> f.thenComposeAsync(x -> ok, refusing),
            f -> f.thenCombineAsync(ok, (x, y) -> x, refusing),
            f -> f.applyToEitherAsync(never, x -> x, refusing),
            f -> f.handleAsync((x, t) -> x, refusing),
            f -> f.whenCompleteAsync((x, t) -> {}, refusing),
            f -> f.exceptionallyAsync(t -> "", refusing),
            f -> f.exceptionallyComposeAsync(t -> ok, refusing));
        for (var stage : stages) {
            for (int mode = 0; mode < 4; mode++) {
                CompletableFuture<String> source = new CompletableFuture<>();
                CompletableFuture<?> next = mode < 2 ? stage.apply(source) : null;
                if (mode % 2 == 0) source.complete("v");
                else source.completeExceptionally(new Error("source"));
                if (next == null) next = stage.apply(source);
                System.out.print(next.handle((x, t) -> t == null ? x : t.getCause().getMessage() + t.getCause().getSuppressed().length).join() + "/" + calls[0] + " ");
                calls[0] = 0;
            }
            System.out.println();
        }

        CompletionStage<String> minimal = ok.minimalCompletionStage().thenApply(x -> x + "!");
        System.out.println(minimal.getClass().getName() + " " + attempt(() -> ((CompletableFuture<String>) minimal).join()));
        System.out.println(attempt(() -> ((Future<?>) minimal).isDone()) + " " + attempt(() -> ((Future<?>) minimal).state()));
        System.out.println(minimal.toCompletableFuture().join() + " " + minimal.toCompletableFuture().getClass().getName());
        show("failed stage", CompletableFuture.failedStage(new Error("s")).toCompletableFuture());
        System.out.println(CompletableFuture.failedStage(new Error("s")).handle((x, t) -> chain(t)).toCompletableFuture().join());

        Traced<String> traced = new Traced<>();
        CompletableFuture<String> derived = traced.thenApplyAsync(x -> x + 1).thenCompose(x -> ok);
        traced.complete("t");
        System.out.println(derived.getClass().getSimpleName() + " " + derived.join() + " " + traced.then("more"));
        System.out.println(CompletableFuture.anyOf(traced).getClass().getSimpleName() + " " + CompletableFuture.anyOf(traced, ok).getClass().getSimpleName());
        traced.obtrudeException(new Error("forced"));
        show("obtruded", traced);
        traced.obtrudeValue(null);
        System.out.println(traced.join());

        for (Callable<?> bad : List.<Callable<?>>of(() -> never.thenApply(null), () -> never.thenRunAsync(() -> {}, null),
                () -> never.completeExceptionally(null), () -> CompletableFuture.allOf(ok, null), () -> never.runAfterBoth(null, () -> {}),
                () -> CompletableFuture.runAsync(() -> {}, null), () -> ok.orTimeout(1, null), () -> CompletableFuture.anyOf(ok, null))) {
            System.out.print(attempt(bad).replaceAll("\\(.*|@.*", "") + " ");
        }
        System.out.println();
    }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Main {
    interface Action { void run() throws Exception; }

    static void attempt(String label, Action action) {
        try {
            action.run();
            System.out.println(label + ": ok");
        } catch (Exception e) {
            show(label + ": " + e);
        }
    }

    static void show(Object value) {
        System.out.println(String.valueOf(value).replaceAll("@[0-9a-f]+", ""));
    }

    static class Recorder<T> implements Flow.Subscriber<T> {
        final List<String> log = new CopyOnWriteArrayList<>();
        final CountDownLatch greeted = new CountDownLatch(1);
        final CountDownLatch ended = new CountDownLatch(1);
        final long batch;
        Flow.Subscription subscription;

        Recorder(long batch) { this.batch = batch; }

        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            if (batch > 0) given.request(batch);
            greeted.countDown();
        }

        public void onNext(T item) {
            if (item.equals("bad")) throw new IllegalStateException("bad item");
            log.add(item.toString());
            if (batch > 0) subscription.request(1);
        }

        public void onError(Throwable failure) { log.add(failure.toString()); ended.countDown(); }
        public void onComplete() { log.add("complete"); ended.countDown(); }

        List<String> result() throws InterruptedException {
            ended.await();
            return log;
        }
    }

    static class Squares extends SubmissionPublisher<Integer> implements Flow.Processor<Integer, Integer> {
        Squares(Executor executor) { super(executor, 2); }
        public void onSubscribe(Flow.Subscription subscription) { subscription.request(Long.MAX_VALUE); }
        public void onNext(Integer item) { submit(item * item); }
        public void onError(Throwable failure) { closeExceptionally(failure); }
        public void onComplete() { close(); }
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newCachedThreadPool();
        Recorder<Integer> squared = new Recorder<>(1);
        AtomicInteger sum = new AtomicInteger();
        CompletableFuture<Void> summed;
        try (SubmissionPublisher<Integer> numbers = new SubmissionPublisher<>(pool, 3)) {
            Squares squares = new Squares(pool);
            squares.subscribe(squared);
            numbers.subscribe(squares);
            summed = numbers.consume(sum::addAndGet);
            show(numbers.getMaxBufferCapacity() + " " + numbers.getNumberOfSubscribers() + " " + numbers.isSubscribed(squares));
            for (int i = 1; i <= 20; i++) numbers.submit(i);
        }
        show(squared.result() + " " + summed.get() + " " + sum);

        SubmissionPublisher<String> words = new SubmissionPublisher<>(pool, 2, (subscriber, failure) -> show("handler " + failure));
        Recorder<String> slow = new Recorder<>(0);
        words.subscribe(slow);
        slow.greeted.await();
        show(words.offer("a", null) + " " + words.offer("b", null) + " " + words.offer("c", (subscriber, item) -> {
            show("dropped " + item);
            return false;
        }));
        show(words.offer("d", 2, TimeUnit.MILLISECONDS, null) + " " + words.estimateMaximumLag() + " " + words.estimateMinimumDemand());
        slow.subscription.request(3);
        words.submit("bad");
        show(slow.result() + " " + words.hasSubscribers());

        Recorder<String> twice = new Recorder<>(1);
        words.subscribe(twice);
        twice.greeted.await();
        words.subscribe(twice);
        show(twice.result());
        Recorder<String> greedy = new Recorder<>(0);
        words.subscribe(greedy);
        greedy.greeted.await();
        greedy.subscription.request(-1);
        show(greedy.result());

        words.closeExceptionally(new ArithmeticException("closed badly"));
        Recorder<String> late = new Recorder<>(1);
        words.subscribe(late);
        show(late.result() + " " + words.getClosedException());
        attempt("closed", () -> words.submit("e"));
        attempt("capacity", () -> new SubmissionPublisher<String>(pool, 0));
        pool.close();

        Recorder<String> plain = new Recorder<>(1);
        try (SubmissionPublisher<String> common = new SubmissionPublisher<>()) {
            Flow.Publisher<String> view = subscriber -> common.subscribe(subscriber);
            view.subscribe(plain);
            common.submit("x" + Flow.defaultBufferSize());
        }
        show(plain.result());
    }
}

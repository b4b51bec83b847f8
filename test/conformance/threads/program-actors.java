// Generic actors that wait inside a switch expression.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class ProgramActors {
    sealed interface Message permits Ping, Ask, Stop {}

    record Ping(int count, Actor<Message> from) implements Message {}

    record Ask(CompletableFuture<Integer> reply) implements Message {}

    record Stop() implements Message {}

    abstract static class Actor<M> implements Runnable {
        private final BlockingQueue<M> mailbox = new ArrayBlockingQueue<>(2);
        private final Thread thread = new Thread(this);

        void tell(M message) {
            try {
                mailbox.put(message);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }

        protected abstract boolean receive(M message) throws InterruptedException;

        protected void stopped() {}

        Actor<M> start() {
            thread.start();
            return this;
        }

        void await() throws InterruptedException {
            thread.join();
        }

        public final void run() {
            try {
                while (receive(mailbox.take()))
                    ;
            } catch (InterruptedException e) {
            } finally {
                stopped();
            }
        }
    }

    static class Player extends Actor<Message> {
        final String name;
        final CountDownLatch over;
        int seen;

        Player(String name, CountDownLatch over) {
            this.name = name;
            this.over = over;
        }

        protected boolean receive(Message message) throws InterruptedException {
            return switch (message) {
                case Ping(int count, Actor<Message> from) when count < 5 -> {
                    System.out.println(name + " " + count);
                    seen++;
                    from.tell(new Ping(count + 1, this));
                    yield true;
                }
                case Ping p -> {
                    over.countDown();
                    yield true;
                }
                case Ask ask -> {
                    Thread.sleep(2);
                    yield ask.reply().complete(seen);
                }
                case Stop s -> false;
            };
        }

        @Override
        protected void stopped() {
            System.out.println(name + " stopped");
        }
    }

    static class Printer extends Actor<String> {
        protected boolean receive(String s) {
            System.out.println(s);
            return !s.isEmpty();
        }
    }

    public static void main(String[] args) throws Exception {
        CountDownLatch over = new CountDownLatch(1);
        Actor<Message> a = new Player("a", over).start(), b = new Player("b", over).start();
        a.tell(new Ping(0, b));
        over.await();
        for (var actor : List.of(a, b)) {
            var reply = new CompletableFuture<Integer>();
            actor.tell(new Ask(reply));
            System.out.println(reply.join());
            actor.tell(new Stop());
            actor.await();
        }
        Actor<String> printer = new Printer().start();
        Stream.of("x", "y", "z", "w", "").forEach(printer::tell);
        printer.await();
    }
}

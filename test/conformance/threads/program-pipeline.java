// Stages that read channels with enhanced for loops.
import java.util.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;

public class ProgramPipeline {
    static class Channel<T> implements Iterable<T> {
        private final Deque<T> items = new ArrayDeque<>();
        private final Lock lock = new ReentrantLock();
        private final Condition notFull = lock.newCondition(), notEmpty = lock.newCondition();
        private boolean closed;

        void send(T item) {
            lock.lock();
            try {
                while (items.size() == 2) notFull.awaitUninterruptibly();
                items.add(item);
                notEmpty.signal();
            } finally {
                lock.unlock();
            }
        }

        void close() {
            lock.lock();
            try {
                closed = true;
                notEmpty.signalAll();
            } finally {
                lock.unlock();
            }
        }

        Optional<T> receive() {
            lock.lock();
            try {
                while (items.isEmpty() && !closed) notEmpty.awaitUninterruptibly();
                notFull.signal();
                return Optional.ofNullable(items.poll());
            } finally {
                lock.unlock();
            }
        }

        public Iterator<T> iterator() {
            return new Iterator<T>() {
                Optional<T> next;

                public boolean hasNext() {
                    next = receive();
                    return next.isPresent();
                }

                public T next() {
                    return next.get();
                }
            };
        }
    }

    static <A, B> Channel<B> stage(Channel<A> in, Function<? super A, ? extends B> f) {
        Channel<B> out = new Channel<>();
        new Thread(
                        () -> {
                            try {
                                for (A a : in) out.send(f.apply(a));
                            } finally {
                                out.close();
                            }
                        })
                .start();
        return out;
    }

    public static void main(String[] args) {
        Channel<Integer> source = new Channel<>();
        new Thread(
                        () -> {
                            IntStream.rangeClosed(1, 12).forEach(source::send);
                            source.close();
                        })
                .start();
        for (String s : stage(stage(stage(source, n -> n * n), n -> n + 1), n -> "<" + n + ">"))
            System.out.println(s);
    }
}

// Generators whose iterators wait for a thread.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.util.stream.*;

public class ProgramGenerator {
    abstract static class Generator<T> implements Iterable<T> {
        private final SynchronousQueue<Optional<T>> slot = new SynchronousQueue<>();

        protected abstract void generate() throws InterruptedException;

        protected void emit(T value) throws InterruptedException {
            slot.put(Optional.of(value));
        }

        public Iterator<T> iterator() {
            Thread t =
                    new Thread(
                            () -> {
                                try {
                                    generate();
                                    slot.put(Optional.empty());
                                } catch (InterruptedException e) {
                                }
                            });
            t.setDaemon(true);
            t.start();
            return new Iterator<>() {
                Optional<T> ahead;

                public boolean hasNext() {
                    try {
                        if (ahead == null) ahead = slot.take();
                    } catch (InterruptedException e) {
                        return false;
                    }
                    return ahead.isPresent();
                }

                public T next() {
                    hasNext();
                    T v = ahead.get();
                    ahead = null;
                    return v;
                }
            };
        }
    }

    static Generator<Integer> from(int n) {
        return new Generator<>() {
            protected void generate() throws InterruptedException {
                for (int i = n; ; i++) emit(i);
            }
        };
    }

    static <T> Generator<T> filter(Iterable<? extends T> source, Predicate<T> keep) {
        return new Generator<T>() {
            protected void generate() throws InterruptedException {
                for (T t : source) if (keep.test(t)) emit(t);
            }
        };
    }

    static <T> Generator<T> limit(Iterable<T> source, int n) {
        return new Generator<T>() {
            protected void generate() throws InterruptedException {
                Iterator<T> it = source.iterator();
                for (int i = 0; i < n && it.hasNext(); i++) emit(it.next());
            }
        };
    }

    public static void main(String[] args) {
        outer:
        for (long a : limit(filter(from(1), n -> n % 3 == 0), 4))
            for (int b : from(0)) {
                if (b == 2) continue outer;
                System.out.println(a * 10 + b);
            }
        limit(ProgramGenerator.<Integer>filter(from(1), n -> n % 2 == 0), 3)
                .forEach(System.out::println);
        System.out.println(
                StreamSupport.stream(limit(from(5), 3).spliterator(), false)
                        .map(n -> n + 1)
                        .toList());
    }
}

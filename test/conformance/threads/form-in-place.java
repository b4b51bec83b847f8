// Checks waiting in code that cannot suspend: constructors, initializers, toString and the JDK's callbacks.
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;

public class FormInPlace {
    static int fetch(int value) {
        int[] result = new int[1];
        Thread worker = new Thread(() -> result[0] = value * 2);
        worker.start();
        try {
            worker.join();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return result[0];
    }

    static class Service implements Comparable<Service> {
        final int first = fetch(1);
        final int second;

        Service(int seed) throws InterruptedException {
            CountDownLatch started = new CountDownLatch(1);
            new Thread(started::countDown).start();
            started.await();
            second = fetch(seed);
        }

        @Override
        public int compareTo(Service other) {
            return fetch(second) - fetch(other.second);
        }

        @Override
        public String toString() {
            return "service " + fetch(first + second);
        }
    }

    static class Numbers implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            BlockingQueue<Integer> queue = new ArrayBlockingQueue<>(1);
            new Thread(() -> {
                try {
                    for (int i = 3; i >= 0; i--) queue.put(i);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }).start();
            return new Iterator<>() {
                int next;

                public boolean hasNext() {
                    try {
                        return (next = queue.take()) > 0;
                    } catch (InterruptedException e) {
                        return false;
                    }
                }

                public Integer next() {
                    return next;
                }
            };
        }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(new TreeSet<>(List.of(new Service(5), new Service(2))));
        System.out.println(Stream.of(1, 2, 3).map(FormInPlace::fetch).collect(Collectors.toList()));
        Map<Integer, Integer> cache = new HashMap<>();
        System.out.println(cache.computeIfAbsent(4, key -> fetch(key)));
        for (int number : new Numbers()) System.out.println(number);
        for (Iterator<Integer> numbers = new Numbers().iterator(); numbers.hasNext(); ) System.out.println(numbers.next());
    }
}

// Four bounded buffers behind one interface, one of them inherited from the JDK.
import java.util.*;
import java.util.concurrent.*;

public class ProgramCustomQueue {
    interface Buffer<E> {
        void put(E e) throws InterruptedException;

        E take() throws InterruptedException;

        default void putAll(Iterable<? extends E> all) throws InterruptedException {
            for (E e : all) put(e);
        }
    }

    abstract static class Base<E> implements Buffer<E> {
        private final E[] slots;
        private int head, tail, count;

        @SuppressWarnings("unchecked")
        Base(int n) {
            slots = (E[]) new Object[n];
        }

        protected final synchronized void doPut(E e) {
            slots[tail] = e;
            tail = (tail + 1) % slots.length;
            count++;
        }

        protected final synchronized E doTake() {
            E e = slots[head];
            slots[head] = null;
            head = (head + 1) % slots.length;
            count--;
            return e;
        }

        synchronized boolean isFull() {
            return count == slots.length;
        }

        synchronized boolean isEmpty() {
            return count == 0;
        }
    }

    static class Sleepy<E> extends Base<E> {
        Sleepy() {
            super(2);
        }

        public void put(E e) throws InterruptedException {
            while (true) {
                synchronized (this) {
                    if (!isFull()) {
                        doPut(e);
                        return;
                    }
                }
                Thread.sleep(1);
            }
        }

        public E take() throws InterruptedException {
            while (true) {
                synchronized (this) {
                    if (!isEmpty()) return doTake();
                }
                Thread.sleep(1);
            }
        }
    }

    static class Waiting<E> extends Base<E> {
        Waiting() {
            super(2);
        }

        public synchronized void put(E e) throws InterruptedException {
            while (isFull()) wait();
            doPut(e);
            notifyAll();
        }

        public synchronized E take() throws InterruptedException {
            while (isEmpty()) wait();
            E e = doTake();
            notifyAll();
            return e;
        }
    }

    static class Grumpy<E> extends Base<E> {
        Grumpy() {
            super(2);
        }

        synchronized void tryPut(E e) {
            if (isFull()) throw new IllegalStateException();
            doPut(e);
        }

        public void put(E e) {
            while (true) {
                try {
                    tryPut(e);
                    break;
                } catch (IllegalStateException full) {
                }
            }
        }

        public E take() {
            E e = null;
            do {
                synchronized (this) {
                    if (!isEmpty()) e = doTake();
                }
            } while (e == null);
            return e;
        }
    }

    static class Logged<E> extends LinkedBlockingQueue<E> implements Buffer<E> {
        int puts;

        Logged() {
            super(1);
        }

        @Override
        public void put(E e) throws InterruptedException {
            puts++;
            super.put(e);
        }
    }

    public static void main(String[] args) throws Exception {
        for (Buffer<Integer> buffer :
                List.<Buffer<Integer>>of(
                        new Sleepy<>(), new Waiting<>(), new Grumpy<>(), new Logged<>())) {
            FutureTask<Void> producer =
                    new FutureTask<>(
                            () -> {
                                buffer.putAll(List.of(1, 2, 3, 4, 5, 6));
                                return null;
                            });
            FutureTask<Integer> consumer =
                    new FutureTask<>(
                            () -> {
                                int sum = 0;
                                for (int i = 0; i < 6; i++) sum += buffer.take() * i;
                                return sum;
                            });
            new Thread(consumer).start();
            new Thread(producer).start();
            System.out.println(
                    buffer.getClass().getSimpleName()
                            + " "
                            + consumer.get()
                            + " "
                            + producer.get());
        }
    }
}

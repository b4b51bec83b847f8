import java.io.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Each scenario fails. The expected reports name a line by the comment that ends it. */
public class Stuck {
    static class Account {
        synchronized void transfer(Account to) throws InterruptedException {
            Thread.sleep(1);
            to.deposit(); // transfer
        }

        synchronized void deposit() {} // deposit

        synchronized void awaitFunds() throws InterruptedException {
            wait(); // wait
        }
    }

    static class Handshake {
        Handshake(CountDownLatch awaited) throws InterruptedException {
            awaited.await(); // await in constructor
        }
    }

    static void lockBoth(Lock first, Lock second) throws InterruptedException {
        first.lock();
        Thread.sleep(1);
        second.lock(); // second lock
    }

    static void fail(int delay) throws InterruptedException {
        fail("after " + delay); // overload
    }

    static synchronized void fail(String message) throws InterruptedException {
        Thread.sleep(1);
        throw new IllegalStateException(message); // throw
    }

    public static void main(String[] args) throws Exception {
        System.out.println("begun");
        Account a = new Account(), b = new Account();
        switch (args[0]) {
            case "monitors" -> {
                new Worker("payer", () -> a.transfer(b)); // a to b
                b.transfer(a); // b to a
            }
            case "wait" -> {
                for (int i = 1; i <= 5; i++) new Worker("saver-" + i, () -> a.awaitFunds()); // savers
            }
            case "join" -> {
                Thread main = Thread.currentThread();
                Thread child = new Worker("child", () -> main.join()); // join main
                child.join(); // join child
            }
            case "locks" -> {
                Lock x = new ReentrantLock(), y = new ReentrantLock(), forgotten = new ReentrantLock();
                new Worker("careless", () -> forgotten.lock());
                new Worker("left", () -> lockBoth(x, y)); // x then y
                new Worker("right", () -> lockBoth(y, x)); // y then x
                Thread.sleep(5);
                forgotten.lock(); // forgotten lock
            }
            case "pipe" -> {
                PipedOutputStream out = new PipedOutputStream();
                InputStream in = new PipedInputStream(out);
                out.write(1);
                Thread reader = new Worker("reader", () -> { in.read(); in.read(); }); // read
                reader.join(); // join reader
            }
            case "pool" -> Executors.newFixedThreadPool(2).submit(() -> 1).get();
            case "constructors" -> {
                CountDownLatch outer = new CountDownLatch(1), inner = new CountDownLatch(1);
                new Worker("inner", () -> { outer.countDown(); new Handshake(inner); }); // inner handshake
                new Handshake(outer); // outer handshake
                inner.countDown();
            }
            default -> {
                new Worker("failing", () -> fail(1)).join(); // fail in a thread
                fail(2); // fail in main
            }
        }
    }
}

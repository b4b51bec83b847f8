// The monitors of classes, enum constants and outer instances.
import java.util.*;
import java.util.concurrent.locks.*;

public class ProgramStaticState {
    static class Log {
        static final List<String> lines = new ArrayList<>();

        static synchronized void write(String s) {
            try {
                Thread.sleep(1);
            } catch (InterruptedException e) {
            }
            lines.add(s);
        }
    }

    static class Printer {
        void print(String s) {
            synchronized (getClass()) {
                System.out.print("<");
                Thread.yield();
                System.out.print(">");
            }
        }

        static void line() {
            synchronized (Printer.class) {
                System.out.print("<>");
            }
        }
    }

    enum Counter {
        INSTANCE;
        int n;

        synchronized void add() throws InterruptedException {
            int c = n;
            Thread.sleep(1);
            n = c + 1;
        }
    }

    static class Item {
        Item() {
            Log.write("made");
        }

        @Override
        public boolean equals(Object o) {
            return o instanceof Item;
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    static class Outer {
        int n;

        class Inner implements Runnable {
            public void run() {
                synchronized (Outer.this) {
                    int c = n;
                    LockSupport.parkNanos(100000);
                    n = c + 1;
                }
            }
        }

        synchronized void add() {
            n++;
        }
    }

    public static void main(String[] args) throws Exception {
        Outer o = new Outer();
        List<Thread> ts = new ArrayList<>();
        for (int i = 0; i < 6; i++)
            ts.add(
                    new Thread(
                            () -> {
                                try {
                                    for (int k = 0; k < 3; k++) {
                                        new Item();
                                        Log.write("x");
                                        new Printer().print("");
                                        Printer.line();
                                        Counter.valueOf("INSTANCE").add();
                                        o.new Inner().run();
                                        o.add();
                                    }
                                } catch (InterruptedException e) {
                                }
                            }));
        for (Thread t : ts) t.start();
        for (Thread t : ts) t.join();
        System.out.println(Log.lines.size() + " " + Counter.INSTANCE.n + " " + o.n);
    }
}

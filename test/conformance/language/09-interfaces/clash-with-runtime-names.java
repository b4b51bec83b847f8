// Checks a superclass whose method or field has the name that a JDK interface of a subclass needs for another method.
import java.util.*;
import java.util.function.*;

class Main {
    static class Base {
        int run = 1;
        String get(int n) { return "base" + n; }
        private String next() { return "private"; }
        public boolean test(String a, String b) { return true; }
        String peek() { return next(); }
    }
    static class Sub extends Base implements Supplier<String>, Runnable, Iterator<String>, Predicate<String> {
        public String get() { return "supplied"; }
        public void run() { IO.println(run); }
        public boolean hasNext() { return run++ < 3; }
        public String next() { return "next" + run; }
        public boolean test(String s) { return false; }
    }
    interface Counter extends IntSupplier, Supplier<Integer> { default Integer get() { return getAsInt(); } default int get(int n) { return n; } }
    public static void main(String[] args) {
        Sub sub = new Sub();
        sub.forEachRemaining(IO::println);
        sub.run();
        IO.println(sub.get() + sub.get(1) + sub.peek() + sub.negate().test("") + sub.test("", ""));
        Counter counter = () -> 4;
        IO.println(Optional.<Integer>empty().orElseGet(counter) + counter.get(1));
    }
}

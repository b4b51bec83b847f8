// Checks interfaces that implement JDK interfaces by default methods, and lambdas for them that the JDK receives.
import java.util.*;
import java.util.function.*;

class Main {
    interface Risky extends Supplier<String> {
        String attempt() throws Exception;
        default String get() { try { return attempt(); } catch (Exception e) { return "failed " + e.getMessage(); } }
    }
    interface Countdown extends Iterable<Integer> {
        int start();
        default Iterator<Integer> iterator() {
            return new Iterator<>() { int n = start(); public boolean hasNext() { return n > 0; } public Integer next() { return n--; } };
        }
    }
    interface Loud extends Consumer<String> { default Consumer<String> andThen(Consumer<? super String> next) { return s -> next.accept(s + "!"); } }
    public static void main(String[] args) {
        Risky risky = () -> { throw new Exception("badly"); };
        IO.println(Optional.<String>empty().orElseGet(risky) + Optional.<String>empty().orElseGet((Risky) () -> "inline"));
        Countdown three = () -> 3;
        for (int n : three) IO.print(n);
        three.forEach(IO::print);
        Consumer<String> loud = (Loud) s -> { };
        loud.andThen(IO::println).accept("hey");
        Iterable<String> once = () -> List.of("a").iterator();
        for (String s : once) IO.println(s);
    }
}

// Checks suspension through overrides, default methods, super calls and generic methods.
import java.util.*;
import java.util.function.*;

public class FormOverrides {
    interface Step {
        int apply(int value) throws InterruptedException;

        default int twice(int value) throws InterruptedException {
            return apply(apply(value));
        }
    }

    static class Plain implements Step {
        public int apply(int value) throws InterruptedException {
            return value + 1;
        }
    }

    static class Slow extends Plain {
        @Override
        public int apply(int value) throws InterruptedException {
            Thread.sleep(2);
            return super.apply(value) * 10;
        }
    }

    static class PlainAgain extends Slow {
        @Override
        public int apply(int value) {
            return -value;
        }

        @Override
        public int twice(int value) {
            return 0;
        }
    }

    abstract static class Source<T> {
        protected abstract T next() throws InterruptedException;

        protected String label() throws InterruptedException {
            return "source";
        }

        <R> R mapped(Function<? super T, ? extends R> function) throws InterruptedException {
            return function.apply(next());
        }

        String describe() throws InterruptedException {
            return label() + " " + next();
        }
    }

    static class Words extends Source<String> {
        @Override
        protected String next() throws InterruptedException {
            Thread.sleep(1);
            return "word";
        }

        @Override
        protected String label() throws InterruptedException {
            Step inner = value -> next().length() + value;
            return super.label() + inner.apply(1);
        }
    }

    static class Numbers extends Words {
        @Override
        protected String next() throws InterruptedException {
            Step viaSuper = value -> super.next().length() + value;
            return "" + viaSuper.apply(3);
        }
    }

    interface Retrier {
        <T> T attempt(Supplier<T> supplier) throws InterruptedException;
    }

    static class Eager implements Retrier {
        public <T> T attempt(Supplier<T> supplier) {
            return supplier.get();
        }
    }

    static class Patient implements Retrier {
        public <T> T attempt(Supplier<T> supplier) throws InterruptedException {
            Thread.sleep(1);
            return supplier.get();
        }
    }

    static class Base {
        static String pause() throws InterruptedException {
            Thread.sleep(1);
            return "base";
        }
    }

    static class Hiding extends Base {
        static String pause() {
            return "hiding";
        }
    }

    enum Mode {
        FAST {
            int run() {
                return 1;
            }
        },
        SLOW {
            int run() throws InterruptedException {
                Thread.sleep(1);
                return 2;
            }
        };

        abstract int run() throws InterruptedException;
    }

    static int sum(int... values) throws InterruptedException {
        int total = 0;
        for (int value : values) {
            Thread.sleep(1);
            total += value;
        }
        return total;
    }

    static String sum(String text) throws InterruptedException {
        return text + sum(1, 2);
    }

    public static void main(String[] args) throws Exception {
        Thread ticker = new Thread(() -> System.out.println("ticker ran"));
        ticker.start();
        ticker.join();
        Step lambda = value -> sum(value, value);
        for (Step step : List.of(new Plain(), new Slow(), new PlainAgain(), lambda, value -> value)) {
            System.out.println(step.apply(2) + " " + step.twice(2));
        }
        for (Source<String> source : List.of(new Words(), new Numbers())) {
            System.out.println(source.describe() + " " + source.mapped(String::length));
        }
        for (Retrier retrier : List.of(new Eager(), new Patient())) {
            String text = retrier.attempt(() -> "tried");
            System.out.println(text.length());
        }
        System.out.println(Base.pause() + " " + Hiding.pause() + " " + sum("sum "));
        for (Mode mode : Mode.values()) System.out.println(mode.run());
        Step none = null;
        try {
            none.apply(sum(1));
        } catch (NullPointerException e) {
            System.out.println("null receiver");
        }
    }
}

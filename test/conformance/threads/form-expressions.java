// Checks suspension inside expressions and statements that lowering rewrites.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class FormExpressions {
    record Pair(int left, String right) {
        Pair slowly() {
            return new Pair(nap(left), right);
        }
    }

    static class Gate implements AutoCloseable {
        final String name;

        Gate(String name) {
            this.name = name;
        }

        @Override
        public void close() {
            System.out.println("closing " + name + " " + nap(1));
            if (name.equals("bad")) throw new IllegalStateException(name);
        }
    }

    static int nap(int value) {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
        return value;
    }

    static <T> T later(T value) {
        nap(0);
        return value;
    }

    int total;
    final IntUnaryOperator adder = value -> total += nap(value);

    int choose(Object value) {
        return 1 + switch (value) {
            case Integer n when nap(n) > 2 -> {
                total++;
                yield nap(n) * 2;
            }
            case Pair(int left, String right) when later(right).isEmpty() -> nap(left);
            default -> {
                for (int i = 0; i < 2; i++) total += nap(i);
                yield total;
            }
        };
    }

    static String early(boolean fail) {
        try (Gate a = new Gate("a"); Gate b = new Gate(fail ? "bad" : "b")) {
            if (fail) throw new UnsupportedOperationException("body");
            return "returned " + nap(7);
        } catch (RuntimeException e) {
            return e.getMessage() + " " + Arrays.toString(e.getSuppressed());
        } finally {
            nap(0);
        }
    }

    public static void main(String[] args) throws Exception {
        FormExpressions forms = new FormExpressions();
        System.out.println(forms.choose(3) + " " + forms.choose(new Pair(4, "")) + " " + forms.choose("x"));
        System.out.println(forms.adder.applyAsInt(5) + " " + new Pair(1, "r").slowly());
        System.out.println(early(false));
        System.out.println(early(true));
        int[] cells = new int[3];
        cells[nap(1)] += nap(4);
        cells[nap(2)]++;
        long wide = (long) nap(1 << 30) * nap(8) + -nap(1);
        System.out.println(Arrays.toString(cells) + " " + wide + " " + (nap(1) < nap(2) ? later("less") : later("more")).length());
        List<String> words = later(new ArrayList<>());
        words.add(later("a"));
        Object something = later(words);
        if (later(something) instanceof List<?> list && nap(list.size()) == 1) System.out.println("one " + (char) nap(65));
        IntFunction<Integer> reference = FormExpressions::nap;
        Supplier<Pair> bound = new Pair(2, "b")::slowly;
        Function<Pair, Pair> unbound = Pair::slowly;
        BiFunction<String, Integer, String> joined = (text, count) -> text.repeat(nap(count));
        Callable<List<String>> empty = () -> later(null);
        System.out.println(reference.apply(3) + " " + unbound.apply(bound.get()) + " " + joined.apply("ab", 2) + " " + empty.call());
        outer:
        for (int i = nap(0); nap(i) < 3; i += nap(1)) {
            do {
                if (nap(i) == 1) continue outer;
                System.out.println("round " + i);
            } while (nap(0) > 0);
        }
        String missing = later(null);
        switch (later("k")) {
            case "k" -> System.out.println("k " + missing);
            default -> System.out.println("other");
        }
    }
}

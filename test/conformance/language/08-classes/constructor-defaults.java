import java.util.function.IntSupplier;

public class ConstructorDefaults {
    static int count;

    static int next(String why) {
        System.out.println("next for " + why);
        return ++count;
    }

    static class Grid {
        final String text;

        /** Square, of the next size. */
        Grid() { this(next("width")); }

        Grid(int width) {
            this(width, width, null); // no label
        }

        Grid(int width, int height, String label) { text = width + "x" + height + " " + label; }
    }

    static class Disagreeing {
        final String text;
        Disagreeing() { this(1, 2); }
        Disagreeing(int a) { this(a, 3); }
        Disagreeing(int a, int b) { text = a + "," + b; }
    }

    static class Lazy {
        static { System.out.println("Lazy initialized"); }
        Lazy() { this(next("Lazy")); }
        Lazy(int id) { System.out.println("Lazy " + id); }
    }

    static class Capturing {
        final IntSupplier supplier;
        Capturing(int start) { this(start, () -> start); }
        Capturing(int start, IntSupplier supplier) {
            start++;
            this.supplier = supplier;
        }
    }

    static class Failure extends RuntimeException {
        Failure(String message) { super(message); }
        Failure(String message, Throwable cause) { super(message, cause); }
    }

    static class Chain {
        String log = "";
        Chain(String name) { note(name); }
        Chain(String name, String place) { this(name); note(place); }
        Chain(String name, String place, int size) { this(name, place); note("" + size); }
        void note(String word) { log += word + ";"; }
    }

    static class Cell<T> {
        T value;
        Cell<T> next;
        int depth;
        Cell() {}
        Cell(T value) { this.value = value; }
        Cell(T value, Cell<T> next) {
            this.value = value;
            this.next = next;
            depth = next.depth + 1;
        }
    }

    static class Leaving {
        String name;
        Leaving(boolean leaves) {
            if (leaves) return;
            name = "stayed";
        }
    }

    static class Peeking {
        final String first;
        final String second;
        Peeking() {
            first = "first";
            show();
            second = "second";
        }
        void show() { System.out.println(first + " " + second); }
    }

    record Mixed(char letter, float ratio, double size, long id, boolean flag, byte small, String text, Double boxed) {}

    public static void main(String[] args) {
        System.out.println(new Grid().text + "; " + new Grid(4).text + "; " + new Grid(1, 2, "a").text);
        System.out.println(new Disagreeing().text + " " + new Disagreeing(5).text);
        new Lazy();
        System.out.println(new Capturing(7).supplier.getAsInt());
        System.out.println(new Failure("open").initCause(new Error("late")).getCause());
        try {
            new Failure("closed", null).initCause(new Error("late"));
        } catch (IllegalStateException e) {
            System.out.println("has a cause already");
        }
        System.out.println(new Chain("a").log + new Chain("b", null).log + new Chain("c", "d", 0).log);
        Cell<String> cell = new Cell<>(null, new Cell<>("x"));
        System.out.println(cell.depth + " " + cell.value + " " + cell.next.value + " " + new Cell<String>().value);
        System.out.println((new Leaving(true).name == null) + " " + new Leaving(false).name);
        new Peeking();
        Mixed mixed = new Mixed('q', 0.1f, Double.NaN, -5_000_000_000L, true, (byte) -3, null, 1.0);
        System.out.println(mixed + " " + mixed.hashCode());
        System.out.println(mixed.equals(new Mixed('q', 0.1f, Double.NaN, -5_000_000_000L, true, (byte) -3, null, 1.0)));
        System.out.println(new Mixed('q', 0f, 1, 1, false, (byte) 0, "", null)
                .equals(new Mixed('q', -0f, 1, 1, false, (byte) 0, "", null)));
    }
}

import java.io.IOException;
import java.util.*;
import java.util.function.Supplier;

public class Main {
    sealed interface Shape {}
    record Dot() implements Shape {}
    record Line(int length) implements Shape {}
    record Pair(Shape left, Shape right) implements Shape {}

    record Door(String name, boolean sticks) implements AutoCloseable {
        public void close() {
            System.out.println("close " + name);
            if (sticks) throw new IllegalStateException(name);
        }
    }

    enum State { NEW, BLOCKED }

    static int counter;

    static int next() { return ++counter; }

    static int length(String text) throws IOException {
        if ("".equals(text)) throw new IOException("empty");
        return text.length();
    }

    static void catches(String text) {
        try {
            try {
                System.out.println(length(text));
            } catch (IOException e) {
                Supplier<String> later = () -> e.getMessage();
                System.out.println(later.get());
            }
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getName());
        }
        try {
            try {
                length(text);
            } catch (Error _) {
                System.out.println("error");
            }
        } catch (IOException | NullPointerException e) {
            System.out.println(e.getClass().getName());
        }
        try {
            length(text == null ? "" : text);
        } catch (IOException e) {
            e = new IOException("again", e);
            System.out.println(e.getCause().getMessage());
        }
    }

    static void resources(String text) {
        try (Door outer = new Door("outer", true); Door none = null; Door inner = new Door("inner", true)) {
            length(text);
        } catch (Exception e) {
            System.out.println(e.getClass().getName() + Arrays.toString(e.getSuppressed()));
        }
        for (int i = 0; i < 3; i++) {
            try (Door door = new Door("turn " + i, false)) {
                switch (i) {
                    case 0: continue;
                    default: break;
                }
            }
            try (Door door = new Door("last", false)) {
                if (i == 1) break;
            }
        }
    }

    static void patterns(Shape shape) {
        switch (shape) {
            // a short one
            case Line line when line.length() < 2 -> System.out.println("short");
            case Line line -> {
                if (line.length() > 5) break;
                System.out.println("line");
            }
            case null, default -> System.out.println("other");
        }
        switch (shape) {
            case Dot _:
                System.out.println("dot, and");
            default:
                System.out.println("any");
        }
        for (int i = 0; i < 2; i++) {
            switch (shape) {
                case Pair(Line line, Shape _) -> { if (i == 0) continue; System.out.println(line.length()); }
                case Line line -> { Runnable show = () -> System.out.println(line.length()); show.run(); }
                default -> {}
            }
        }
        int size = switch (shape) {
            case Dot dot -> 0; // no size
            case Line line -> { if (line.length() > 5) yield 5; else yield line.length(); }
            case Pair pair -> 2;
        };
        System.out.println(size);
    }

    static void operands(int kind) {
        StringBuilder text = new StringBuilder("a");
        text.append(switch (kind) { case 0 -> "zero"; default -> { text.append("!"); yield "more"; } });
        System.out.println(text);
        int before = 1;
        int sum = before + switch (kind) { case 0 -> before = 10; default -> 0; };
        int ordered = next() * 100 + switch (kind) { default -> next(); };
        boolean skipped = kind > 0 && switch (kind) { default -> next() > 0; };
        int late;
        System.out.println(sum + " " + ordered + " " + skipped);
        late = next();
        System.out.println(late);
    }

    static void conditionals(String text, State state, char letter, byte small) {
        System.out.println(switch (letter) { case 'a', 98 -> 1; default -> 2.5; });
        System.out.println(switch (small) { case 'a' -> small == 1; default -> small == 'a'; });
        try {
            Object found = switch (text) { case "a" -> null; case "b" -> 1; default -> text; };
            System.out.println(found);
            System.out.println(switch (state) { case NEW -> state == State.BLOCKED; default -> true; });
        } catch (NullPointerException e) {
            System.out.println("null selector");
        }
    }

    public static void main(String[] args) {
        for (String text : new String[] {"abc", "", null}) {
            catches(text);
            resources(text);
        }
        for (Shape shape : List.of(new Dot(), new Line(1), new Line(3), new Line(9), new Pair(new Line(4), new Dot())))
            patterns(shape);
        operands(0);
        operands(1);
        conditionals("a", State.NEW, 'b', (byte) 97);
        conditionals("b", null, 'c', (byte) 1);
        conditionals(null, State.BLOCKED, 'a', (byte) 0);
    }
}

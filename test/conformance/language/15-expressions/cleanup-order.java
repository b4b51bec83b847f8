import java.util.*;

public class Main {
    sealed interface Event {}
    record Opened(String name) implements Event {}
    record Closed(String name, Integer code) implements Event {}

    static final List<String> log = new ArrayList<>();

    record Lease(String name, boolean fails) implements AutoCloseable {
        public void close() { log.add("close " + name); if (fails) throw new IllegalStateException(name); }
    }

    static int note(int value) { log.add("n" + value); return value; }

    static Event current = new Opened("a");

    static boolean swap() { current = new Closed("b", null); return false; }

    public static void main(String[] args) {
        try (Lease a = new Lease("a", true); Lease none = null; Lease b = new Lease("b", true)) {
            Object o = null;
            o.toString();
        } catch (NullPointerException | ArithmeticException e) {
            log.add(e.getClass().getSimpleName() + Arrays.toString(e.getSuppressed()));
        } finally {
            log.add("finally");
        }
        int x = 1;
        int y = x + switch (note(x)) { case 1 -> { x = 10; yield note(2); } default -> 0; } + x;
        log.add("y" + y);
        log.add(switch (current) {
            case Opened o when swap() -> "never";
            case Opened(String name) -> "opened " + name;
            case Closed c -> "closed";
        });
        try {
            log.add(switch (current) { case Closed(String name, Integer code) when code > 0 -> name; default -> "other"; });
        } catch (RuntimeException e) {
            log.add(e.getClass().getSimpleName());
        }
        Object held = "text";
        if (held instanceof String s) { held = 5; log.add(s + held); }
        int[] counts = new int[3];
        int i = 0;
        counts[i++] = i++ + i;
        counts[i] = counts[--i]-- + i;
        log.add(Arrays.toString(counts));
        try {
            try { int[] none = null; none[note(3)] = note(4); } catch (IllegalStateException e) { log.add("wrong"); }
        } catch (Exception e) {
            log.add(e.getClass().getSimpleName());
        }
        System.out.println(log);
    }
}

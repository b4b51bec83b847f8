// Checks classes that capture loop variables, pattern bindings, resources, catch parameters and late-assigned locals.
import java.util.*;

class Main {
    record Pair(Object left, int right) { }
    public static void main(String[] args) throws Exception {
        List<Object> made = new ArrayList<>();
        for (String each : List.of("a", "b")) made.add(new Object() { public String toString() { return each; } });
        Object o = new Pair("left", 2);
        if (o instanceof Pair(String s, int n)) made.add(new Object() { public String toString() { return s + n; } });
        switch (o) {
            case Pair p when new Object() { boolean ok() { return p.right() > 1; } }.ok() -> made.add("guarded");
            default -> { }
        }
        try (AutoCloseable resource = () -> IO.println("closed")) {
            new Object() { void run() throws Exception { resource.close(); } }.run();
            throw new IllegalStateException("thrown");
        } catch (IllegalStateException e) { made.add(new Object() { public String toString() { return e.getMessage(); } }); }
        final long late;
        String absent = null;
        if (args.length == 0) late = 1; else late = 2;
        class Reader { public String toString() { return late + absent; } }
        made.add(new Reader());
        IO.println(made);
    }
}

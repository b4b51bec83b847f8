import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

// Checks what lambdas made in a for header capture.
class LoopHeaderLambdas {
    static int calls;
    static String next() { return "n" + calls++; }

    public static void main(String[] args) {
        List<Supplier<Object>> all = new ArrayList<>();
        for (int i = 0; i < 2; all.add(next()::toString)) i++;
        Object[] things = {"a", "b", 1};
        int at = 0;
        while (things[at++] instanceof String s && all.add(() -> s)) { }
        do all.add(next()::length); while (all.add(next()::trim) && calls < 5);
        for (int i = 0, limit = 2; i < limit; i++) all.add(() -> limit);
        for (String s : new String[] {"x", "y"}) all.add(s::toUpperCase);
        for (int i = 0; i < 2; i++)
            switch (i) { case 0: case 1: all.add(next()::toString); }
        for (Supplier<Object> s : all) System.out.print(s.get() + " ");
        System.out.println();
    }
}

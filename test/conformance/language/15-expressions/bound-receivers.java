import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

// Checks that a bound receiver is evaluated once, when and only when the reference is.
class BoundReceivers {
    static String field = "first";
    static int calls;
    static String next() { return "call" + ++calls; }
    static Supplier<String> early = field::toUpperCase;
    final Supplier<String> perInstance = next()::toString;
    static String both(String a, Supplier<String> b) { return a + b.get(); }

    public static void main(String[] args) {
        field = "second";
        System.out.println(early.get());
        List<Supplier<String>> all = new ArrayList<>();
        for (int i = 0; i < 2; i++) all.add(next()::toString);
        String local = "a";
        while (all.add(local::toString) && local.length() < 2) local += "b";
        all.add(calls > 5 ? next()::toString : (local = "c")::toString);
        Supplier<Supplier<String>> lazy = () -> next()::toString;
        all.add(lazy.get()); all.add(lazy.get());
        all.add(new BoundReceivers().perInstance); all.add(new BoundReceivers().perInstance);
        for (Supplier<String> s : all) System.out.println(s.get());
        System.out.println(both(next(), next()::toString));
        String none = null;
        try {
            Supplier<String> never = none::trim;
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        try {
            Supplier<Supplier<String>> outer = () -> none::trim; System.out.println("made"); outer.get();
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
    }
}

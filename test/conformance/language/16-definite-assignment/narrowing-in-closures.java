import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

// Checks fields and locals that are tested outside a lambda or class and read inside it.
class NarrowingInClosures {
    String name = "n"; final String fixed; static Object shared = "s"; int state;
    NarrowingInClosures(String fixed) { this.fixed = fixed; }
    Supplier<String> make(String given, Object any) {
        if (name == null || fixed == null || given == null || !(any instanceof String) || !(shared instanceof String)) return () -> "none";
        state = 1;
        return () -> name.trim() + fixed.trim() + given.trim() + ((String) any).trim() + (shared instanceof Integer) + (state == 2);
    }

    public static void main(String[] args) {
        NarrowingInClosures made = new NarrowingInClosures("f");
        Supplier<String> later = made.make("g", "a");
        shared = 1; made.state = 2;
        System.out.println(later.get() + new NarrowingInClosures(null).make(null, null).get());
        made.name = null;
        try {
            later.get();
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        String once;
        if (args.length > 0) once = null; else once = "once";
        if (once != null) { IntFunction<Integer> f = n -> once.length() + n; System.out.println(f.apply(1)); }
        String absent;
        absent = null;
        try {
            IntFunction<Integer> f = n -> absent.length() + n; f.apply(1);
        } catch (NullPointerException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        Object text = "t";
        if (text instanceof String) { Predicate<Object> p = o -> text instanceof Integer || o == text; System.out.println(p.test(1)); }
        for (String each : Arrays.asList("e", once)) if (each != null) { Supplier<Integer> s = () -> each.length(); System.out.println(s.get()); }
    }
}

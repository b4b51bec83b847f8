import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

// Checks ::new for inner, local, generic, overloaded and variable-arity constructors.
class ConstructorReferences {
    final String label;
    ConstructorReferences(String label) { this.label = label; }
    class Inner { @Override public String toString() { return "inner of " + label; } }
    Supplier<Inner> maker() { return Inner::new; }
    record Pair<A, B>(A first, B second) {}
    static class Many {
        final String how;
        Many(long n) { how = "long"; }
        Many(Object o) { how = "object"; }
        Many(String... all) { how = "strings " + all.length; }
    }

    public static void main(String[] args) {
        System.out.println(new ConstructorReferences("x").maker().get());
        int captured = args.length + 4;
        class Local { final int n; Local(int n) { this.n = n + captured; } IntFunction<Local> again() { return Local::new; } }
        IntFunction<Local> local = Local::new;
        System.out.println(local.apply(1).again().apply(2).n);
        BiFunction<String, Integer, Pair<String, Integer>> pair = Pair::new;
        System.out.println(pair.apply("a", 1));
        IntFunction<Many> a = Many::new; Function<Integer, Many> b = Many::new; Supplier<Many> c = Many::new; BiFunction<String, String, Many> d = Many::new;
        System.out.println(a.apply(1).how + b.apply(1).how + c.get().how + d.apply("", "").how);
        Function<char[], String> text = String::new; Supplier<Object> object = Object::new; Function<String, RuntimeException> error = IllegalStateException::new;
        System.out.println(text.apply(new char[] {'h'}) + (object.get() == object.get()) + error.apply("e"));
    }
}

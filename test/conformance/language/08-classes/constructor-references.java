// Checks references to the constructors of inner, local, generic and overloaded classes.
import java.util.*;
import java.util.function.*;

class Main {
    String name = "outer";
    class Inner {
        final String text;
        Inner() { this("none"); }
        Inner(String text) { this.text = name + text; }
        Inner(int n) { this("#" + n); }
    }
    record Box<T>(T value) { }
    void run(int captured) {
        class Local { final int sum; Local(int... ns) { sum = captured + ns.length; } Supplier<Local> again() { return Local::new; } }
        Supplier<Inner> none = Inner::new;
        Function<String, Inner> text = Inner::new;
        IntFunction<Inner> number = Inner::new;
        BiFunction<Integer, Integer, Local> local = Local::new;
        Function<String, Box<String>> box = Box::new;
        IO.println(none.get().text + text.apply("t").text + number.apply(1).text);
        IO.println(local.apply(1, 2).sum + " " + local.apply(1, 2).again().get().sum + box.apply("b"));
    }
    public static void main(String[] args) { new Main().run(10); }
}

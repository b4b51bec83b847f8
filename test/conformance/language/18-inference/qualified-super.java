import java.util.*;
import java.util.function.*;

public class Main {
    interface Greeter {
        default String greet() { return "Greeter"; }
    }

    static class Base<T> {
        String label = "base field";
        String name() { return "Base"; }
        T pick(T a, T b) { return a; }
    }

    static class Outer extends Base<Integer> implements Greeter {
        String label = "outer field";
        @Override String name() { return "Outer"; }
        @Override Integer pick(Integer a, Integer b) { return b; }
        @Override public String greet() {
            Supplier<String> inherited = Greeter.super::greet;
            return inherited.get() + Outer.super.name();
        }
        @Override public String toString() { return "outer"; }

        class Inner extends Base<String> {
            @Override String name() { return "Inner"; }

            void show() {
                System.out.println(name() + " " + Outer.this.name() + " " + Outer.super.name());
                System.out.println(Outer.super.pick(7, 9) / 2 + " " + super.pick("a", "b"));
                System.out.println(Outer.super.label + ", " + Outer.this.label);
                Supplier<String> reference = Outer.super::name;
                System.out.println(reference.get() + " " + Outer.super.equals(Outer.this));
                new Object() {
                    void run() { System.out.println(Outer.super.name() + " " + Inner.super.name()); }
                }.run();
            }
        }
    }

    public static void main(String[] args) {
        Outer outer = new Outer();
        outer.new Inner().show();
        System.out.println(outer.greet());
    }
}

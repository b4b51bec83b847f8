// Checks local classes that extend and instantiate each other and so pass captured variables on.
import java.util.function.*;

class Main {
    String field = "field";
    void run(int a, String b) {
        class First { String show() { return a + field; } }
        class Second extends First { String show() { return super.show() + b; } }
        long c = 7;
        class Third {
            First make() { return new Second() { String show() { return super.show() + c; } }; }
            Supplier<First> maker = Second::new;
            class Member extends Second { String more() { return show() + c; } }
        }
        class Chain {
            final Chain next;
            Chain(int n) { next = n == 0 ? null : new Chain(n - 1) { int sum() { return super.sum() + (int) c; } }; }
            int sum() { return a + (next == null ? 0 : next.sum()); }
        }
        Third third = new Third();
        IO.println(third.make().show() + " " + third.maker.get().show() + " " + third.new Member().more());
        IO.println(new Chain(2).sum());
    }
    public static void main(String[] args) {
        new Main().run(1, "b");
        new Main().run(2, "c");
    }
}

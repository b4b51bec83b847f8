// Checks lambdas, local and anonymous classes in prologues and super(...) arguments that use parameters and outer state.
import java.util.function.*;

class Main {
    int outerValue = 10;
    static class Base {
        Base(IntSupplier source) { IO.println(source.getAsInt()); }
    }
    class Inner extends Base {
        Inner(int n) { super(new IntSupplier() { public int getAsInt() { return n + outerValue; } }); }
        Inner(String s) {
            int length = s.length();
            class Local implements IntSupplier { public int getAsInt() { return length * outerValue + helper(); } }
            super(new Local());
            IO.println(new Local().getAsInt() + 1);
        }
        Inner() { super(() -> new Object() { int get() { return Main.this.outerValue; } }.get()); }
        Inner(long n) { this(new Sibling().value + (int) n); }
    }
    class Sibling { int value = outerValue + 100; }
    int helper() { return 3; }
    public static void main(String[] args) {
        Main main = new Main();
        main.new Inner(1);
        main.new Inner("four");
        main.new Inner();
        main.new Inner(5L);
    }
}

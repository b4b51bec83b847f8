// Checks enum bodies that implement abstract and interface methods, hold state and use private members.
import java.util.*;
import java.util.function.*;

class Main {
    interface Labeled { String name(); default String label() { return "<" + name() + ">"; } }
    enum Op implements IntBinaryOperator, Labeled {
        ADD { public int applyAsInt(int a, int b) { return a + b + bias(); } Op inverse() { return SUB; } },
        SUB {
            int calls;
            public int applyAsInt(int a, int b) { return a - b + calls++; }
            Op inverse() { return ADD; }
            @Override public String label() { return super.label() + super.secret; }
            @Override public String toString() { return "minus"; }
        };
        private final int secret = 7;
        private static int bias() { return 100; }
        abstract Op inverse();
    }
    enum Single implements Supplier<Runnable> { IT; public Runnable get() { return new Runnable() { public void run() { IO.println(name()); } }; } }
    public static void main(String[] args) {
        for (Op op : Op.values()) IO.println(op + op.label() + op.applyAsInt(5, 3) + " " + op.inverse().applyAsInt(5, 3));
        IO.println(Op.SUB.getDeclaringClass() + " " + Op.ADD.compareTo(Op.SUB) + Collections.max(List.of(Op.values())));
        Single.IT.get().run();
    }
}

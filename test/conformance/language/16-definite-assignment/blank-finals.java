import java.util.function.IntSupplier;
import java.util.function.Supplier;

// Checks blank final fields and locals that are assigned in branches, initializers and expressions.
class BlankFinals {
    static final int A, B;
    static final long[] TABLE;
    static { A = B = 2; int size; try { size = Integer.parseInt("3"); } finally { System.out.println("static"); } TABLE = new long[size]; }
    final String name; final int x, y; final Supplier<String> later;
    { later = () -> this.name(); }
    BlankFinals(boolean flag) {
        if ((this.x = 1) > 0 && flag) name = "n"; else name = null;
        switch (x) { case 1: y = 5; break; default: y = 0; }
    }
    String name() { return name; }

    public static void main(String[] args) {
        final int chosen;
        if (args.length > 0) chosen = 1; else chosen = 2;
        String once;
        once = "once";
        Supplier<String> captures = () -> once + chosen;
        Object anonymous = new Object() { final int own; { own = chosen * 2; } @Override public String toString() { return once + own; } };
        for (int i = 0; i < 2; i++) { final int fresh; fresh = i; IntSupplier s = () -> fresh; System.out.println(s.getAsInt()); }
        int self = (self = 3) * self;
        BlankFinals made = new BlankFinals(true);
        System.out.println(captures.get() + anonymous + self + A + B + TABLE.length + made.later.get() + made.x + made.y);
    }
}

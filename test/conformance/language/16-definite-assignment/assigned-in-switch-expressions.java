import java.util.function.LongSupplier;

// Checks variables that the arms of a switch expression assign.
class AssignedInSwitchExpressions {
    enum Size { S, L }
    final int field;
    static final String SHARED;
    static { int n = switch (Size.S) { case S -> { SHARED = "s"; yield 1; } case L -> { SHARED = "l"; yield 2; } }; }
    AssignedInSwitchExpressions(int k) { System.out.println(1 + switch (k) { case 0 -> { field = 1; yield 1; } default -> field = 2; }); }

    public static void main(String[] args) {
        int a; String text = null; Object o = "o";
        System.out.println("" + switch (Size.L) { case S -> a = 1; case L -> { a = 2; text = "set"; o = 1; yield 0; } } + a);
        System.out.println(text.length() + " " + o);
        final long b;
        boolean flag = false;
        System.out.println(Math.abs(switch (a) { case 2: flag = true; case 3: b = 4; yield -1; default: throw new IllegalStateException(); }));
        if (flag == true) System.out.println(b);
        LongSupplier read = () -> b;
        System.out.println(read.getAsLong() + SHARED + new AssignedInSwitchExpressions(1).field);
    }
}

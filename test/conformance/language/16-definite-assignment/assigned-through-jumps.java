// Checks assignment across labels, try statements and exhaustive switches.
class AssignedThroughJumps {
    sealed interface Shape permits Dot, Line {}
    record Dot() implements Shape {}
    record Line(int length) implements Shape {}
    enum Mode { A, B }

    public static void main(String[] args) {
        int a; found: { if (args.length == 0) { a = 1; break found; } a = 2; }
        int b; try { b = Integer.parseInt("x"); } catch (NumberFormatException e) { b = 2; }
        int c; out: try { break out; } finally { c = 3; }
        int d; for (;;) { try { break; } finally { d = 4; } }
        Shape shape = new Line(5);
        int e; switch (shape) { case Dot dot -> e = 0; case Line(int length) -> e = length; }
        int f; switch (Mode.B) { case null -> f = 0; case A -> f = 1; case B -> f = 6; }
        int g; do { if (a > 0) { g = 7; continue; } g = 0; } while (g < 0);
        int h; for (int i = 0; i < 2; i += h) { h = 1; }
        int k; synchronized (shape) { k = 8; }
        switch (a) { case 0: int late = 0; break; case 1: late = 9; System.out.println(late); }
        System.out.println("" + a + b + c + d + e + f + g + k);
    }
}

// Checks methods whose end only Java knows to be unreachable (JLS 14.22).

class ConstantLoopExits {
    enum Side { L, R }
    sealed interface Shape { }
    record Dot() implements Shape { }
    static final boolean ON = true;
    static int exhaustive(Shape s) { switch (s) { case Dot d: return 1; } }
    static int withNull(Side s) { switch (s) { case null: return 0; case L: return 1; case R: return 2; } }
    static int locked(Object o) { synchronized (o) { for (; ON || !ON; ) return 3; } }
    static int labelled() { a: { b: { break b; } return 4; } }
    static int assigned(Side s) { int n; switch (s) { case null -> n = 0; case L -> n = 5; case R -> throw new Error(); } return n; }
    static int exits(int k) { if (k > 0) { System.exit(0); System.out.println(k); } String s = k == 0 ? "s" : null; return s.length(); }
    static int cancelled(int k) { return 1 + switch (k) { default -> { while (true) { try { break; } finally { yield 6; } } } }; }
    static int cancelledInCase(int k) { int r = 0; switch (k) { case 0 -> { while (true) { try { break; } finally { return 7; } } } default -> r = 1; } return r; }
    public static void main(String[] args) { System.out.println("" + exhaustive(new Dot()) + withNull(Side.R) + locked("") + labelled() + assigned(Side.L) + exits(0) + cancelled(0) + cancelledInCase(0)); }
}

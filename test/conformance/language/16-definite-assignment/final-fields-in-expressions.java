// Checks final fields that are assigned inside switch expressions, handlers and boolean operators.
class FinalFieldsInExpressions {
    final int a, b; final String c; final int[] d;
    static final long S; static final Object T;
    static { if (!((S = 4) > 0 && true)) throw new Error(); T = switch ((int) S) { case 4 -> "four"; default -> 0; }; }
    FinalFieldsInExpressions(int k) {
        this.a = switch (k) { case 0 -> b = 1; default -> { b = 2; yield b * 2; } };
        String text;
        try { text = "" + 1 / k; } catch (ArithmeticException e) { text = null; }
        c = text;
        (d) = new int[] {a};
        d[0]++;
    }
    FinalFieldsInExpressions() { throw new IllegalStateException(); }
    FinalFieldsInExpressions(boolean early) { a = b = 9; c = "c"; if (early) { d = null; return; } d = new int[0]; }
    record Range(int low, int high) { Range { if (switch (low) { case 0 -> (high += 1) > 0; default -> false; }) low--; } }

    public static void main(String[] args) {
        for (int k = 0; k < 2; k++) { var made = new FinalFieldsInExpressions(k); System.out.println(made.a + " " + made.b + made.c + made.d[0]); }
        System.out.println(new FinalFieldsInExpressions(true).d == null);
        try {
            new FinalFieldsInExpressions();
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        System.out.println("" + S + T + new Range(0, 1));
    }
}

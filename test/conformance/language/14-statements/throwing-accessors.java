// Checks that an accessor's exception becomes a MatchException and a guard's does not (JLS 14.30.2).

class ThrowingAccessors {
    record Pair(int left, int right) {
        public int left() { System.out.println("left"); return left; }
        public int right() { System.out.println("right"); return 10 / right; }
    }
    public static void main(String[] args) {
        Object bad = new Pair(1, 0), good = new Pair(0, 5);
        if (good instanceof Pair(int a, int b)) System.out.println(a + a + b + b);
        try { System.out.println(bad instanceof Pair(_, _)); } catch (MatchException e) { System.out.println(e.getMessage() + " / " + e.getCause()); }
        attempt(() -> { switch (bad) { case Pair(var a, var b) -> System.out.println(a); default -> { } } });
        attempt(() -> { switch (good) { case Pair(var a, var b) when b / a > 0 -> System.out.println(a); default -> { } } });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

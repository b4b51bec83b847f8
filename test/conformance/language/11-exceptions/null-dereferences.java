// Checks that each use of null throws a catchable NullPointerException (JLS 15.6).

class NullDereferences {
    int field; long wide; class Inner { } static int shared = 3;
    void call(Object o) { }
    public static void main(String[] args) {
        NullDereferences none = null; int[] numbers = null; Long box = null; Boolean flag = null; String text = null; Runnable action = null;
        attempt(() -> System.out.println(none.field)); attempt(() -> none.field = 1); attempt(() -> none.wide++);
        attempt(() -> none.new Inner()); attempt(() -> System.out.println(none.shared)); attempt(() -> System.out.println(numbers.length));
        attempt(() -> numbers.clone()); attempt(() -> System.out.println(box + 1)); attempt(() -> { while (flag) { } });
        attempt(() -> text.equals("")); attempt(() -> text.hashCode()); attempt(() -> "a".concat(text)); attempt(() -> action.run());
        attempt(() -> { int unused = none.field; });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

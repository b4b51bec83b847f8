// Checks which nested patterns match a null component (JLS 14.30.2).

class NullComponents {
    record Box<T>(T value) { }
    sealed interface Coin { }
    record Heads() implements Coin { }
    record Tails() implements Coin { }
    static String toss(Box<Coin> b) { return switch (b) { case Box(Heads h) -> "heads"; case Box(Tails()) -> "tails"; }; }
    public static void main(String[] args) {
        Box<Object> loose = new Box<>(null); Box<String> tight = new Box<>(null); Box<Box<String>> deep = new Box<>(null);
        System.out.println((loose instanceof Box(String s)) + " " + (loose instanceof Box(Object o)) + " " + (loose instanceof Box(_)));
        if (tight instanceof Box(String s)) System.out.println(s);
        if (tight instanceof Box(CharSequence s)) attempt(() -> s.length());
        System.out.println((deep instanceof Box(Box(var s))) + " " + (deep instanceof Box(Box<String> b)));
        System.out.println(toss(new Box<>(new Tails())));
        attempt(() -> toss(new Box<>(null)));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

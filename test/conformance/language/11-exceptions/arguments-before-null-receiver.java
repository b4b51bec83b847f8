// Checks that arguments fail or take effect before a null receiver throws (JLS 15.12.4).

class ArgumentsBeforeNullReceiver {
    void call(Object o) { }
    public static void main(String[] args) {
        ArgumentsBeforeNullReceiver none = null; Object loud = new Object() { public String toString() { System.out.println("toString"); return ""; } };
        attempt(() -> none.call(1 / args.length));
        attempt(() -> none.call(args[0]));
        attempt(() -> none.call((String) loud));
        attempt(() -> none.call("" + loud));
        attempt(() -> { ArgumentsBeforeNullReceiver other; (other = null).call(args[0]); });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

// Checks throw with null and with an operand that fails (JLS 14.18).

class ThrowingNull {
    static RuntimeException none() { return null; }
    static RuntimeException broken() { throw new IllegalStateException(); }
    public static void main(String[] args) {
        attempt(() -> { throw null; });
        attempt(() -> { throw none(); });
        attempt(() -> { throw broken(); });
        attempt(() -> { RuntimeException[] all = new RuntimeException[1]; throw all[0]; });
        attempt(() -> { throw args.length == 0 ? new ArithmeticException() : none(); });
        attempt(() -> { throw switch (args.length) { case 0 -> new ArithmeticException(); default -> none(); }; });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

// Checks causes and overridden messages of user exceptions (JLS 11.1.1).

class ExceptionCauses {
    static class Detailed extends Exception {
        final String name = "own name"; final int stack = 7; String message = "own message";
        Detailed(Throwable cause) { super(cause); }
        @Override public String getMessage() { return "[" + super.getMessage() + "]"; }
    }
    public static void main(String[] args) {
        try { throw new Detailed(new Error("root")); } catch (Detailed e) { System.out.println(e + e.name + e.stack + e.message); System.out.println(new RuntimeException(e).getMessage()); attempt(() -> e.initCause(null)); }
        Exception late = new Exception();
        attempt(() -> late.initCause(late));
        System.out.println(late.initCause(new Error()).getCause());
        try { throw new RuntimeException("anonymous") { public String toString() { return getMessage() + "!"; } }; } catch (RuntimeException e) { System.out.println(e); }
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

// Checks the order of nested handlers, and what finally cannot change (JLS 14.20.2).

class FinallyOrder {
    static int number() { int n = 1; try { return n; } finally { n = 2; } }
    static StringBuilder text() { var b = new StringBuilder("a"); try { return b; } finally { b.append("b"); b = null; } }
    public static void main(String[] args) {
        System.out.println(number() + " " + text());
        try {
            try { throw new IllegalStateException("first"); }
            catch (IllegalStateException e) { throw new IllegalArgumentException("second"); }
            catch (IllegalArgumentException e) { System.out.println("no"); }
            finally { try { throw new Error("inner"); } catch (Error e) { System.out.println(e.getMessage()); } }
        } catch (RuntimeException e) { System.out.println(e.getMessage()); }
        try { try { throw new Error("lost"); } finally { throw new Error("wins"); } } catch (Error e) { System.out.println(e.getMessage() + e.getSuppressed().length + e.getCause()); }
        String state = null;
        try { state = "tried"; System.out.println(1 / args.length); state = null; } catch (ArithmeticException e) { System.out.println(state.length()); } finally { System.out.println(state.length()); }
    }
}

// Checks that monitors are released when the stack overflows (JLS 14.19).

class OverflowInsideMonitors {
    static final Object LOCK = new Object();
    static void dive() { synchronized (LOCK) { dive(); } }
    static synchronized int method(int n) { return method(n + 1) + 1; }
    static int deepest(int n) { try { return deepest(n + 1); } catch (StackOverflowError e) { return n; } }
    public static void main(String[] args) {
        attempt(() -> dive()); attempt(() -> method(0));
        System.out.println(Thread.holdsLock(LOCK) + " " + Thread.holdsLock(OverflowInsideMonitors.class) + " " + (deepest(0) > 1000));
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

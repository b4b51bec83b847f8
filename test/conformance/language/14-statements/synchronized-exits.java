// Checks that a monitor is released however its block ends (JLS 14.19).

class SynchronizedExits {
    static final Object LOCK = new Object();
    static boolean leave() { synchronized (LOCK) { synchronized (LOCK) { } return Thread.holdsLock(LOCK); } }
    static synchronized void fail() { System.out.println(Thread.holdsLock(SynchronizedExits.class)); throw new IllegalStateException(); }
    public static void main(String[] args) {
        System.out.println(leave() + " " + Thread.holdsLock(LOCK));
        attempt(() -> fail());
        System.out.println(Thread.holdsLock(SynchronizedExits.class));
        Object changing = LOCK;
        for (int i = 0; i < 1; i++) synchronized (changing) { changing = null; continue; }
        attempt(() -> LOCK.notify());
        Object missing = changing;
        attempt(() -> { synchronized (missing) { System.out.println("no"); } });
    }

    static void attempt(Runnable action) {
        try { action.run(); System.out.println("done"); }
        catch (RuntimeException | Error e) { System.out.println(e.getClass().getName()); }
    }
}

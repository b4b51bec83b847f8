// Checks causes, suppression and the layout of printStackTrace.
class ThrowableChains {
    static <T extends Throwable> T at(T exception, String... methods) {
        StackTraceElement[] frames = new StackTraceElement[methods.length];
        for (int i = 0; i < methods.length; i++) frames[i] = new StackTraceElement("a.B", methods[i], "B.java", 7);
        exception.setStackTrace(frames);
        return exception;
    }

    static class Quiet extends RuntimeException {
        Quiet() {
            super(null, null, false, false);
        }
    }

    public static void main(String[] args) {
        Exception root = at(new IllegalStateException("root"), "deep", "middle", "main");
        Exception outer = at(new RuntimeException(root), "middle", "main");
        outer.addSuppressed(at(new AssertionError(1.5), "close", "main"));
        root.initCause(outer);
        outer.printStackTrace(System.out);
        try {
            outer.initCause(null);
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
        }
        Quiet quiet = new Quiet();
        quiet.addSuppressed(root);
        System.out.println(quiet + " " + quiet.getSuppressed().length + " " + quiet.getStackTrace().length);
        System.out.println(new ArrayIndexOutOfBoundsException(3) + " " + new IndexOutOfBoundsException(3L));
        try {
            new StringBuilder().setLength(-1);
        } catch (IndexOutOfBoundsException e) {
            System.out.println(e);
        }
        System.out.println(Thread.currentThread());
    }
}
